// Finds the key for the name of a saved entry, among the keys and families that a load was given.
import type { DecodeError } from "../codec/decode-error.js";
import { right, type Either } from "../data/values/either.js";
import type { AnyKey } from "../map/key.js";
import { requireIterable, wrongArgument } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { DuplicateKeyError } from "./errors.js";
import { register, storageOf, type Storage } from "./saved-key.js";

/** The field of a saved family that has its `FindMember`. It is the same in every copy of this package. */
export const FIND_MEMBER: unique symbol = /* @__PURE__ */ Symbol.for("kindred-ts/saved-family");

/** The member of that name, an error where its parameter does not decode, or `undefined` for another's name. */
export type FindMember = (name: string) => Either<DecodeError, AnyKey> | undefined;

export type FindKey = (name: string) => Either<DecodeError, Storage> | undefined;

/** Throws a `DuplicateKeyError` for two keys, or two families, of one name. */
export function finderOf(keys: Iterable<unknown>): FindKey {
  requireIterable("keys", keys);
  const byName = new Map<string, Storage>();
  const families = new Map<string, FindMember>();
  for (const [at, key] of [...keys].entries()) {
    const [storage, find, name] = [storageOf(key), fieldOf(key, FIND_MEMBER), String(fieldOf(key, "label"))];
    if (storage !== undefined) register(byName, storage);
    else if (typeof find !== "function") throw wrongArgument(`keys[${at}]`, "made by savedKey or savedFamily", key);
    else if ((families.get(name) ?? find) !== find) throw new DuplicateKeyError(name);
    else {
      // Cast boundary: only `savedFamily` sets this field.
      families.set(name, find as FindMember);
    }
  }
  return (name) => {
    const storage = byName.get(name);
    if (storage !== undefined) return right(storage);
    for (const find of families.values()) {
      const member = find(name);
      if (member !== undefined) return member.map((key) => storageOf(key)!);
    }
    return undefined;
  };
}
