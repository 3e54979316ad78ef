// The public API. Each layer lists what it exports; anything else may change between releases.
export * from "./math";
export * from "./io";
export * from "./figures";
export * from "./course";
export * from "./jupyter";
