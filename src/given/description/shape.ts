// A shape is the run-time record of what a description is made of. A value of a product has all of its `parts` at once,
// as a struct has its fields. A value of a sum is just one of them, as a union's is of one case. `"refined"` is a
// product that refuses some values. Derivation reads nothing but the shape.
import type { JsonType } from "../token/facts.js";
import type { PartNode, TokenNode } from "../token/node.js";
import type { Constraints, Violation } from "./constraints.js";

/**
 * The value of a `literal`, of a member of an enumeration, or of the absent case of `optional` or `nullable`.
 *
 * @example
 * const absent: Constant = null;
 */
export type Constant = string | number | boolean | null | undefined;

/** A constant and how it is written. They differ only in a numeric `enum`, whose members go by name. */
export interface Labelled {
  readonly value: Constant;
  readonly label: Constant;
}

/** The six types of JSON. */
export type { JsonType };

/** Which description made a product. A derivation can switch on `form`, to print a tuple and a struct differently. */
export type ProductForm =
  | {
      readonly form: "struct";
      /** For a case of a union: the tag's field, and the value that it has in this case. */
      readonly tag?: readonly [field: string, value: string];
      /** For a case of a union: the name of the tag's field in JSON. */
      readonly wireTag?: string;
      /** What a decoder does with a field that is not listed. */
      readonly unknown: "ignore" | "refuse";
      /** @internal Set where a value is a plain object: for each field, whether it is left out when it is `undefined`. */
      readonly "~omits"?: readonly boolean[] | undefined;
    }
  | { readonly form: "tuple" }
  | {
      /** `newtypeOf`, `refine`, `constrain`, `withDefault` or `via`. It is written as its one field is. */
      readonly form: "wrapper";
      /** Set for `via`, whose field is of another type. In the others, the field is the value itself. */
      readonly converts?: true;
      /** For `constrain`: what it was given. */
      readonly constraints?: Constraints;
      /** @internal Set where those are all that is checked: there is no `test`. */
      readonly "~limitsOnly"?: boolean;
    }
  | ({ readonly form: "constant" } & Labelled);

/** What else a part of an input may stand for, where a decoder converts it. In a form, `"1"` may be `1` or `true`. */
export type Readings = (part: unknown) => readonly unknown[];

/** Which description made a sum. A derivation can switch on `form`. */
export type SumForm =
  | {
      /** A `union` of named cases. The field `tag` holds the case's name, and is `wireTag` in JSON. */
      readonly form: "union";
      readonly tag: string;
      readonly wireTag: string;
    }
  | {
      /** A `union` of existing structs. Each has `tag` among its own fields, with its value in `labels`. */
      readonly form: "tagged";
      readonly tag: string;
      readonly wireTag: string;
      readonly labels: readonly Constant[];
      /** The case of an input with no tag, if the tag has a default in just one. */
      readonly defaultCase: number | undefined;
    }
  | {
      /** `nullable` or `optional`. The first case is the absent one. */
      readonly form: "nullable";
      readonly absent: null | undefined;
    }
  | { readonly form: "enumeration"; readonly labels: readonly Constant[] }
  | {
      readonly form: "oneOf";
      /** For each case, the JSON types that it writes. */
      readonly jsonTypes: readonly (readonly JsonType[])[];
      /** The literals among the cases, as they are written. */
      readonly literals: readonly Constant[];
      /** The index of the case that reads this input, or -1. */
      readonly indexFor: (input: unknown, readings?: Readings) => number;
      /** Calls `f`. Until it returns, the choices inside `value` share their work, which keeps a recursive type linear. */
      readonly remembering: <A, B>(f: (value: A) => B, value: A) => B;
      /** @internal The one case that takes every value of a `runtimeType`, or -1 where none or several do. */
      readonly "~soleCase": (side: "memory" | "json", type: string) => number;
    };

/** What `withDefault` gives to a field that is missing. */
export interface Default<out A> {
  /** Makes the default. No two calls share an object. */
  readonly make: () => A;
  /** Whether it was given as a value. One that was given as a function may differ from call to call. */
  readonly fixed: boolean;
}

/** A field, a case or an item. */
export interface ShapeMember extends PartNode {
  /** Set for the fields of a struct. */
  readonly wireName?: string;
}

interface AnyShape {
  readonly parts: readonly ShapeMember[];
  readonly recursive?: boolean;
  readonly description?: string | undefined;
}

// Cast boundary, by `any`: a shape's functions take values of the type that its token stands for, which only
// the checker knows. `derive` hands them on at the abstract types `Whole` and `Part`.
export interface ProductShape extends AnyShape {
  readonly is: "product" | "refined";
  readonly about: ProductForm;
  /** Gives the function that reads the part with this label from a value. */
  readonly getter: (label: string) => (whole: any) => unknown;
  readonly make: (parts: readonly unknown[]) => unknown;
  readonly allows?: (parts: readonly unknown[]) => boolean;
  /** For a wrapper that refuses some values of its base. It gives `undefined` for a value that passes. */
  readonly check?: ((value: unknown) => Violation[] | undefined) | undefined;
  readonly default?: Default<unknown>;
}

// Cast boundary, by `any`: as for `ProductShape`.
export interface SumShape extends AnyShape {
  readonly is: "sum";
  readonly about: SumForm;
  /** The cases that are one value each. They come first, and need no search. */
  readonly constants: readonly Labelled[];
  /** The position of a value's case, or -1. */
  readonly caseOf: (whole: any) => number;
  /** Throws for a fault that could not be seen until every type inside had been declared. */
  readonly verify?: () => void;
}

export type Shape = ProductShape | SumShape;

/** The shape of a literal: a product with no fields, whose `make` gives the one value. */
export function constantShape({ value, label }: Labelled): ProductShape {
  return {
    is: "product",
    about: { form: "constant", value, label },
    parts: [],
    getter: () => () => value,
    make: () => value,
  };
}

export function isOptional(node: TokenNode): boolean {
  return node.definition.optional === true;
}

/** A token's shape, if it is a description. */
export function shapeOf(node: TokenNode): Shape | undefined {
  // Cast boundary: `token/` knows only some fields of a shape, but each description gives its token a whole `Shape`.
  return node.shape as Shape | undefined;
}

/** A token's shape, if it is described as a product. */
export function productOf(node: TokenNode): ProductShape | undefined {
  const shape = shapeOf(node);
  return shape?.is === "sum" ? undefined : shape;
}

/** The values of a literal or an enumeration. Any other shape has none. */
export function constantsOf(shape: Shape | undefined): readonly Labelled[] {
  if (shape?.about.form === "constant") return [shape.about];
  return shape?.is === "sum" && shape.about.form === "enumeration" ? shape.constants : [];
}
