// The site's reference groups the exports by `@category`, and links them to the pages of `docs/` that `@manual` names.
// Each tag holds until the next of its name. One in a folder's index, or on a declaration, wins.
/** @category Kinds @manual scala */
export * from "./kind/index.js";
/** @category Typed maps @manual maps state */
export * from "./map/index.js";
/** @category App state @manual state maps */
export * from "./state/index.js";
/** @category Contexts and middleware @manual context requests */
export * from "./context/index.js";
/** @category Data types @manual effects structures */
export * from "./data/values/index.js";
/** @category Tokens and rules @manual givens */
export * from "./given/token/index.js";
/** @category Instance search @manual givens */
export * from "./given/search/index.js";
/** @category Descriptions and derivation @manual derivation real-data generics convert */
export * from "./given/description/index.js";
/** @category Typeclasses @manual typeclasses effects */
export * from "./typeclass/index.js";
/** @category Data types @manual effects structures derivation */
export * from "./data/index.js";
/** @category Tasks @manual tasks */
export * from "./task/index.js";
/** @category Monad transformers @manual effects structures tasks */
export * from "./transformer/index.js";
/** @category Typeclasses @manual structures */
export * from "./extra-typeclass/index.js";
/** @category Decoding, encoding and JSON Schema @manual decoding json-schema convert json */
export * from "./codec/index.js";
/** @category Saved maps @manual saved-maps */
export * from "./saved/index.js";
/** @category Services @manual services */
export * from "./service/index.js";
