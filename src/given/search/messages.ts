// The words of the search's errors. The checker reads them with `typeof`, so both halves say the same.
export const NO_GIVEN = "No given ";
export const AMBIGUOUS = "Ambiguous givens for ";
export const CYCLIC = "Cyclic givens for ";
export const ENDLESS = "Endless search for ";
export const UNWANTED = "Unwanted given ";
export const NEEDED_BY = ", needed by ";
export const OVERLAP = "These instances cannot share one object: use summonEach";
export const ONLY_SERVICE = " (it is a service, which only a service can need)";
export const HAS_OWN = " has its own ";
export const SO = ", so ";
export const NOT_DERIVED = " is not derived: give that too";
export const NO_SOURCE = "No source";
export const NO_TARGET = " has no field ";
