// Higher-kinded records. A model is a plain object type, such as `{ age: number }`; its record wraps each field in `F`.
import { requireFields, requireFunction, wrongArgument } from "../support/arguments.js";
import { hasField, readField, writeField } from "../support/fields.js";
import type { Apply, ArgOf, Kind, Probe } from "./kind.js";

/**
 * `Model` with each field wrapped in `F`: `{ age: number }` becomes `{ age: F<number> }`. An optional field becomes a
 * required `F<A | undefined>`.
 */
export type RecordOf<F extends Kind, Model> = { readonly [Name in keyof Required<Model>]: Apply<F, Model[Name]> };

/**
 * Undoes `RecordOf`: `ModelOf<OptionK, { age: Option<number> }>` is `{ age: number }`.
 *
 * @example
 * const person: ModelOf<OptionK, { age: Option<number> }> = { age: 36 };
 */
export type ModelOf<F extends Kind, Fields> = { [Name in keyof Fields]: ArgOf<F, Fields[Name]> };

/** `RecordOf`, for a function's parameter. The checker can infer `Model` from this form, and not from `RecordOf`. */
export type FieldsOf<F extends Kind, Model> = { readonly [Name in keyof Model]-?: Apply<F, Model[Name]> };

/** A record like `source`, each of whose fields is made by `make`. */
export function mapFields<F extends Kind, G extends Kind, Model>(
  source: object,
  make: (field: Apply<F, Probe>, name: string) => Apply<G, Probe>,
): RecordOf<G, Model> {
  const result = Array.isArray(source) ? [] : {};
  for (const [name, field] of Object.entries(source)) writeField(result, name, make(field, name));
  // Cast boundary: `make` comes from a function that is generic in `A`, so each field keeps its own `A`.
  return result as RecordOf<G, Model>;
}

/**
 * Turns each field of a record from an `F<A>` into a `G<A>`. The record comes in a second call, so that you can write
 * the kinds and leave its type to inference.
 *
 * @example
 * mapRecord<IdK, ArrayK>((value) => [value])({ name: "Ada", age: 36 }); // => { name: [ 'Ada' ], age: [ 36 ] }
 */
export function mapRecord<F extends Kind, G extends Kind>(
  transform: <A>(field: Apply<F, A>, name: string) => Apply<G, A>,
): <Model>(record: FieldsOf<F, Model>) => RecordOf<G, Model> {
  requireFunction("transform", transform);
  return <Model>(record: FieldsOf<F, Model>) => {
    requireFields("record", record);
    return mapFields<F, G, Model>(record, (field, name) => transform<Probe>(field, name));
  };
}

/**
 * Combines two records field by field. The second must have the fields of the first.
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
      if (!hasField(right, name)) throw wrongArgument("right", `a record with the field '${name}'`, right);
      // Cast boundary: the signature gives both records one model.
      return combine<Probe>(field, readField(right, name) as Apply<G, Probe>, name);
    });
  };
}
