export { computed, type Computed, type Getter } from "./computed.js";
export { ComputedError } from "./computed-error.js";
export { keyFamily, type AnyKeyFamily, type KeyFamily } from "./family.js";
export { undoHistory, type UndoHistory } from "./history.js";
export { select, type Selected } from "./select.js";
