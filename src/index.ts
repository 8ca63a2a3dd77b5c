export * from "./kind/index.js";
export * from "./map/index.js";
export type { None, OptionK, Some } from "./data/option.js";
export { Option, type OptionCompanion } from "./companion/option.js";
