// Descriptions of the kinds of data that apps meet: API bodies, GeoJSON, and the fields of a package.json.
import * as K from "kindred-ts";
import { Arr, Bool, constrain, Dict, Finite, Int, Json, literal, nullable, oneOf, optional, Str } from "kindred-ts";
import { partial, recursive, struct, union, withDefault, type TypeOf, type TypeToken } from "kindred-ts";
import { genericModels } from "./generic-models.js";
import { snakeCase } from "./helpers.js";

const api = { rename: snakeCase, unknown: "refuse" } as const;

export const Order = struct(
  "Order",
  {
    itemName: constrain(Str, { minLength: 1, maxLength: 80, pattern: /^\S/ }),
    quantity: withDefault(constrain(Int, { min: 1, max: 100 }), 1),
    price: Finite,
    reference: oneOf(Str, Int),
    extra: Json,
  },
  api,
);
export const OrderPatch = struct("OrderPatch", partial(Order.fields), api);

export const Event = union("Event", "eventType", { signedIn: { userName: Str }, signedOut: {} }, api);

export const Reply = union("Reply", "ok", [
  struct("Success", { ok: literal(true), id: Int }),
  struct("Failure", { ok: literal(false), reason: Str }),
]);

export const Versioned = union("Versioned", "version", [
  struct("First", { version: literal(1), name: Str }),
  struct("Second", { version: literal(2), names: Arr(Str) }),
]);

const Position = constrain(Arr(Finite), { minLength: 2, maxLength: 3 });
const Line = constrain(Arr(Position), { minLength: 2 });
const Rings = Arr(constrain(Arr(Position), { minLength: 4 }));
const Shapes = union("Shapes", "type", {
  Point: { coordinates: Position },
  MultiPoint: { coordinates: Arr(Position) },
  LineString: { coordinates: Line },
  MultiLineString: { coordinates: Arr(Line) },
  Polygon: { coordinates: Rings },
  MultiPolygon: { coordinates: Arr(Rings) },
});
const { Point, MultiPoint, LineString, MultiLineString, Polygon, MultiPolygon } = Shapes.cases;

type Geometry =
  TypeOf<typeof Shapes> | { readonly type: "GeometryCollection"; readonly geometries: readonly Geometry[] };
const Geometry = recursive("Geometry")
  .of<Geometry>()
  .as((self) =>
    union("Geometry", "type", [
      Point,
      MultiPoint,
      LineString,
      MultiLineString,
      Polygon,
      MultiPolygon,
      struct("GeometryCollection", { type: literal("GeometryCollection"), geometries: Arr(self) }),
    ]),
  );

export const Feature = struct("Feature", {
  type: literal("Feature"),
  id: optional(oneOf(Str, Finite)),
  bbox: optional(Arr(Finite)),
  geometry: nullable(Geometry),
  properties: nullable(Dict(Json)),
});

type Exports = string | null | readonly Exports[] | { readonly [condition: string]: Exports };
const Exports = recursive("Exports")
  .of<Exports>()
  .as((self) => oneOf(Str, literal(null), Arr(self), Dict(self)));

export const Manifest = struct("Manifest", {
  author: optional(oneOf(Str, struct("Author", { name: Str, email: optional(Str), url: optional(Str) }))),
  repository: optional(oneOf(Str, struct("Repository", { type: optional(Str), url: Str, directory: optional(Str) }))),
  bin: optional(oneOf(Str, Dict(Str))),
  exports: optional(Exports),
});

type Folder = { readonly left: readonly Folder[]; readonly right: readonly Folder[] };
/** Two constraints on one base, met again on the way round a recursive type. */
export const Folder = recursive("Folder")
  .of<Folder>()
  .as((self) =>
    struct("Folder", { left: constrain(Arr(self), { maxLength: 1 }), right: constrain(Arr(self), { maxLength: 2 }) }),
  );

export const Stamp = K.via("Stamp", Int, { from: (ms) => new Date(ms), to: (date) => date.getTime() });

/** Every model here can be stated exactly in JSON Schema. */
export const realModels: TypeToken<any>[] = [
  Order,
  OrderPatch,
  Event,
  Reply,
  Versioned,
  Feature,
  Manifest,
  Folder,
  Json,
  Finite,
  nullable(Json),
  K.Option(Json),
  Arr(optional(Json)),
  struct("Stock", K.keyedBy(K.enumeration("Size", ["s", "l"]), Int)),
  struct("Defaults", { tags: withDefault(Arr(Str), ["a"]), limit: withDefault(nullable(Int), 5) }),
  struct("Loose", { value: oneOf(K.Option(Int), Str), flag: optional(oneOf(Bool, literal(null))) }),
  nullable(oneOf(Str, literal(null))),
  oneOf(K.SetOf(Int), K.MapOf(Str, Int), Bool),
  oneOf(K.Num, K.tuple(Str, Bool)),
  constrain(Int, { min: 1_000_000, max: 1_000_001 }),
  constrain(Finite, { exclusiveMin: 0, exclusiveMax: 1e-9 }),
  constrain(K.Num, { min: 0 }),
  constrain(constrain(K.Num, { min: -1 }), { max: 1 }),
  constrain(Str, { minLength: 300, maxLength: 300 }),
  constrain(Str, { pattern: /^[A-Z]{2}-\d{4}$/ }),
  constrain(constrain(Str, { pattern: /^[a-f]+$/, maxLength: 9 }), { pattern: /^a/, minLength: 3 }),
  constrain(K.newtypeOf("Slug", Str), { minLength: 20 }),
  constrain(Arr(Bool), { minLength: 12, maxLength: 12 }),
  constrain(K.NonEmptyArr(Int), { maxLength: 2 }),
  constrain(Dict(Int), { minLength: 6 }),
  ...genericModels,
];
