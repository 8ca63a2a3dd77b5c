export { Context, type ContextCompanion, type KeysOf } from "./context.js";
export { middleware, type Middleware } from "./middleware.js";
export { namedKey, type NamedKey, type NamedKeyBuilder } from "./named-key.js";
export { pipeline, type Pipeline } from "./pipeline.js";
