// The public API. Each layer lists what it exports; anything else may change between releases.
export * from "./core";
export * from "./approx";
export * from "./exact";
export * from "./exact/reference";
export * from "./reductions";
export * from "./applications";
export * from "./claims";
export * from "./io";
export * from "./figures";
export * from "./course";
export * from "./jupyter";
