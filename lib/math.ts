// "mcip-kit/math": the layers that use no Node API, for a browser or a bundler.
export * from "./core";
export * from "./approx";
export * from "./exact";
export * from "./exact/reference";
export * from "./reductions";
export * from "./applications";
export * from "./claims";
