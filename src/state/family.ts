import type { Hashing } from "../map/hash-map.js";
import {
  defaultFrom,
  hasDefault,
  LabelledKey,
  type DefaultKey,
  type Key,
  type KeyDefault,
  type MaybeDefault,
} from "../map/key.js";
import { requireMap, type ReadonlyMapK } from "../map/readonly-map-k.js";
import { requireFunction, requireRecord, requireString, wrongArgument } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { frozenCopy } from "../support/plain.js";
import { toText } from "../support/print.js";
import { interning } from "./intern.js";

/** A family of any types, for a list of keys and families. */
export interface AnyKeyFamily {
  readonly "~family": true;
  /** The name that was given to the family, with which the label of each of its keys starts. */
  readonly label: string;
}

/** A function from a parameter to a key that holds an `A`. Equal parameters give the same key. */
export interface KeyFamily<in out Parameter, in out A, out Member = Key<A>> extends AnyKeyFamily {
  (parameter: Parameter): Member;
  /** The parameter and the value of each member that a map holds, in the map's order. It walks the whole map. */
  entries(map: ReadonlyMapK): [parameter: Parameter, value: A][];
}

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** The field of a member that holds its family and its parameter. It is the same in every copy of this package. */
const MEMBERSHIP = /* @__PURE__ */ Symbol.for("kindred-ts/membership");

/** The family that a key belongs to, if any. */
export const familyOf = (key: unknown): unknown => fieldOf(fieldOf(key, MEMBERSHIP), "family");

export const isFamily = (value: unknown): value is KeyFamily<unknown, unknown> => fieldOf(value, "~family") === true;

/**
 * Makes a family. `makeKey` makes a member, and must give it the `fields`. `more` are fields for the family.
 * Cast boundary, by `any`: a member is made from a `Parameter`, and `set` took only an `A` for it.
 */
export function makeFamily<Parameter, A, Member extends object>(
  label: string,
  hashing: Hashing<Parameter> | undefined,
  makeKey: (parameter: Parameter, fields: object) => Member,
  more?: object,
): KeyFamily<Parameter, A, Member> {
  const parameterOf = (member: any): Parameter => member[MEMBERSHIP].parameter;
  const memberFor = interning(hashing, parameterOf, (given) => {
    // A caller may go on to change its object. The copy serves unless the instance tells the two apart.
    const copy = hashing && frozenCopy(given);
    const parameter = copy && hashing.equals(copy, given) ? copy : given;
    return makeKey(parameter, { [MEMBERSHIP]: Object.freeze({ family, parameter }) });
  });
  const member = (parameter: Parameter): Member => {
    if (!hashing && (typeof parameter === "function" || (typeof parameter === "object" && parameter !== null)))
      throw wrongArgument("parameter", `a primitive, since '${label}' has no hash`, parameter);
    return memberFor(parameter);
  };
  const entries = (map: ReadonlyMapK): [Parameter, A][] => {
    requireMap("map", map);
    const found: [Parameter, any][] = [];
    map.forEach((value, key) => familyOf(key) === family && found.push([parameterOf(key), value]));
    return found;
  };
  const family: KeyFamily<Parameter, A, Member> = Object.freeze(
    Object.assign(member, more, { "~family": true as const, label, entries }),
  );
  return family;
}

/**
 * Makes a family of keys, one for each parameter. A primitive parameter is compared as in a native `Map`. Any other
 * needs a `hash`, such as `summon(Hash(token))`.
 *
 * @example
 * const nameOf = keyFamily<number, string>("name");
 * const names = MapK.empty().set(nameOf(7), "Ada").set(nameOf(8), "Grace");
 * names.get(nameOf(7)); // => 'Ada'
 * nameOf.entries(names); // => [ [ 7, 'Ada' ], [ 8, 'Grace' ] ]
 */
export function keyFamily<Parameter, A>(
  label: string,
  options: { readonly hash: Hashing<Parameter> } & KeyDefault<A>,
): KeyFamily<Parameter, A, DefaultKey<A>>;
export function keyFamily<Parameter extends Primitive, A>(
  label: string,
  options: KeyDefault<A>,
): KeyFamily<Parameter, A, DefaultKey<A>>;
export function keyFamily<Parameter, A = never>(
  label: string,
  ...options: [Parameter] extends [Primitive]
    ? [options?: HashOnly<Parameter>]
    : [optionsWithAHash: HashOnly<Parameter>]
): KeyFamily<Parameter, A>;
// Cast boundary, by overload and by `any`: a new family's keys have no entry in any map, so they can be given any one type.
export function keyFamily(
  label: string,
  options: { readonly hash?: Hashing<any> } & MaybeDefault<unknown> = {},
): unknown {
  requireString("label", label);
  requireRecord("options", options);
  const { hash } = options;
  if (hash !== undefined) {
    requireFunction("hash.hash", hash?.hash);
    requireFunction("hash.equals", hash.equals);
  }
  const getDefault = hasDefault(options) ? defaultFrom(options) : undefined;
  // A label is for people, so it shows only a primitive parameter.
  const labelOf = (parameter: unknown): string =>
    `${label}(${typeof parameter === "object" && parameter ? "…" : toText(parameter)})`;
  return makeFamily(label, hash, (parameter, fields) => new LabelledKey(labelOf(parameter), getDefault, fields));
}

interface HashOnly<Parameter> {
  readonly hash: Hashing<Parameter>;
  readonly default?: never;
  readonly makeDefault?: never;
}
