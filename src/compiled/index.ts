// The entry `kindred-ts/compiled`.
export { compiled } from "./scope.js";
