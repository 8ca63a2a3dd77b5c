export { around, type Passed } from "./around.js";
export { Context, type ContextCompanion, type KeysOf } from "./context.js";
export { middleware } from "./middleware.js";
export { namedKey, type NamedKey, type NamedKeyBuilder } from "./named-key.js";
export { pipeline, type Pipeline } from "./pipeline.js";
export type { Middleware } from "./step.js";
