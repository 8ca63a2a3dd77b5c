export { DuplicateKeyError, SavedVersionError } from "./errors.js";
export { keptEntries } from "./kept-entries.js";
export { mapKClaim, mapKLoad, type LoadedMap, type LoadProblem } from "./load.js";
export { persist, type MapStorage, type Saving } from "./persist.js";
export { mapKSave, type SaveOptions, type SaveProblem } from "./save.js";
export { savedFamily, type AnySavedFamily, type SavedFamily } from "./saved-family.js";
export { savedKey, type AnySavedKey, type DefaultSavedKey, type SavedKey, type Versioning } from "./saved-key.js";
