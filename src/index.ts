export * from "./kind/index.js";
export * from "./map/index.js";
export * from "./data/index.js";
export * from "./given/index.js";
export * from "./typeclass/index.js";
export * from "./companion/index.js";
export * from "./transformer/index.js";
export * from "./codec/index.js";
