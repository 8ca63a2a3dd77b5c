/** The reference's sections, by folder of `src`. A folder that mixes subjects also has entries for files. */
export const sections = {
  map: "Maps",
  saved: "Maps",
  context: "Context and services",
  service: "Context and services",
  description: "Descriptions",
  codec: "Codecs",
  data: "Data types",
  companion: "Data types",
  "structure/ior": "Data types",
  "structure/ior-value": "Data types",
  effect: "Effects",
  transformer: "Effects",
  "structure/free": "Effects",
  "structure/writer-t": "Effects",
  token: "Givens",
  search: "Givens",
  typeclass: "Typeclasses",
  instance: "Typeclasses",
  structure: "Typeclasses",
  kind: "Kinds",
  laws: "Laws",
};

/** The section of the types that a user meets in inferred types, and does not write. */
export const inferredSection = "Types for declarations";
