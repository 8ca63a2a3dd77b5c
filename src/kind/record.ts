// Higher-kinded records: one model, with each field wrapped in `F`.
import { requireFunction, wrongArgument } from "../support/arguments.js";
import { readField, writeField } from "../support/fields.js";
import type { FunctionK } from "./function-k.js";
import type { Apply, ArgOf, Kind, Probe } from "./kind.js";

/** `Model` with each field wrapped in `F`. An optional field becomes a required `F<A | undefined>`. */
export type RecordOf<F extends Kind, Model> = { readonly [Name in keyof Required<Model>]: Apply<F, Model[Name]> };

/** The inverse of `RecordOf`. */
export type ModelOf<F extends Kind, Fields> = { [Name in keyof Fields]: ArgOf<F, Fields[Name]> };

/** `RecordOf` as a parameter: the checker infers a model only through a plain `keyof Model`. */
export type FieldsOf<F extends Kind, Model> = { readonly [Name in keyof Model]-?: Apply<F, Model[Name]> };

/** A record like `source`, each of whose fields is made by `make`. */
export function mapFields<F extends Kind, G extends Kind, Model>(
  source: object,
  make: (field: Apply<F, Probe>, name: string) => Apply<G, Probe>,
): RecordOf<G, Model> {
  const result = Array.isArray(source) ? [] : {};
  for (const [name, field] of Object.entries(source)) writeField(result, name, make(field, name));
  // Cast boundary: `make` comes from a function for every `A`, so each field keeps its own.
  return result as RecordOf<G, Model>;
}

/**
 * Changes the wrapper of every field. The kinds come first, so that the model can be inferred.
 *
 * @example
 * mapRecord<IdK, ArrayK>((value) => [value])({ name: "Ada", age: 36 }); // => { name: [ 'Ada' ], age: [ 36 ] }
 */
export function mapRecord<F extends Kind, G extends Kind>(
  transform: FunctionK<F, G>,
): <Model>(record: FieldsOf<F, Model>) => RecordOf<G, Model> {
  requireFunction("transform", transform);
  return <Model>(record: FieldsOf<F, Model>) => {
    requireFields("record", record);
    return mapFields<F, G, Model>(record, (field) => transform<Probe>(field));
  };
}

/**
 * Combines two records field by field. The first one fixes the model.
 *
 * @example
 * const patched = zipRecords<IdK, OptionK, IdK>((value, patch) => patch.getOrElse(() => value));
 * patched({ name: "Ada", age: 36 }, { name: Option.none, age: Option.some(37) }); // => { name: 'Ada', age: 37 }
 */
export function zipRecords<F extends Kind, G extends Kind, Out extends Kind>(
  combine: <A>(left: Apply<F, A>, right: Apply<G, A>, name: string) => Apply<Out, A>,
): <Model>(left: FieldsOf<F, Model>, right: NoInfer<RecordOf<G, Model>>) => RecordOf<Out, Model> {
  requireFunction("combine", combine);
  return <Model>(left: FieldsOf<F, Model>, right: RecordOf<G, Model>) => {
    requireFields("left", left);
    requireFields("right", right);
    return mapFields<F, Out, Model>(left, (field, name) => {
      if (!(name in right)) throw wrongArgument("right", `a record with the field '${name}'`, right);
      // Cast boundary: the signature gives both records one model.
      return combine<Probe>(field, readField(right, name) as Apply<G, Probe>, name);
    });
  };
}

/** A tuple is a record too. A class's getters and a symbol's field would be in the type and not in the walk. */
export function requireFields(name: string, value: unknown): void {
  if (Array.isArray(value)) return;
  const prototype: unknown = Object.getPrototypeOf(value ?? 0);
  if ((prototype && Object.getPrototypeOf(prototype)) || Object.getOwnPropertySymbols(value).length > 0) {
    throw wrongArgument(name, "a plain object with string names", value);
  }
}
