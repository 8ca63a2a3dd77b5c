export { DuplicateKeyError, SavedVersionError } from "./errors.js";
export { keptEntries } from "./kept-entries.js";
export { mapKClaim, mapKLoad, type LoadedMap, type LoadProblem } from "./load.js";
export { mapKSave } from "./save.js";
export { savedKey, type AnySavedKey, type DefaultSavedKey, type SavedKey, type Versioning } from "./saved-key.js";
