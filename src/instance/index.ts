export { mapKFoldMap, mapKEq, mapKMonoid, mapKShow, mapKTraverse } from "./map-k.js";
