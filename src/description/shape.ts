// How a description is made of other types. Derivation reads nothing else.
import type { Member, Node } from "../token/node.js";

export type Constant = string | number | boolean | null | undefined;

/** A constant and how it is written. They differ only in a numeric `enum`, whose members go by name. */
export interface Labelled {
  readonly value: Constant;
  readonly label: Constant;
}

/** What sort of product a type is. A class can tell them apart, to print or encode each in its own way. */
export type ProductForm =
  | {
      readonly form: "struct";
      /** For a case of a union, the field that says so. */ readonly tag?: readonly [field: string, value: string];
    }
  | { readonly form: "tuple" }
  | { readonly form: "wrapper" }
  | ({ readonly form: "constant" } & Labelled);

/** What sort of sum a type is. In a `"nullable"` one, the first case is the absent one. */
export type SumForm =
  | { readonly form: "union"; readonly tag: string }
  | { readonly form: "nullable"; readonly absent: null | undefined }
  | { readonly form: "enumeration"; readonly labels: readonly Constant[] };

export interface ProductShape {
  readonly is: "product" | "refined";
  readonly about: ProductForm;
  readonly parts: readonly Member[];
  readonly recursive?: boolean;
  readonly getter: (label: string) => (whole: any) => any;
  readonly make: (parts: readonly any[]) => any;
  readonly allows?: (parts: readonly any[]) => boolean;
}

export interface SumShape {
  readonly is: "sum";
  readonly about: SumForm;
  /** The cases that are one value each. They come first, and need no search. */
  readonly constants: readonly Labelled[];
  readonly parts: readonly Member[];
  readonly recursive?: boolean;
  /** The position of a value's case, or -1. */
  readonly caseOf: (whole: any) => number;
}

export type Shape = ProductShape | SumShape;

/** A type with one value is a product of nothing. */
export function constantShape({ value, label }: Labelled): ProductShape {
  return {
    is: "product",
    about: { form: "constant", value, label },
    parts: [],
    getter: () => () => value,
    make: () => value,
  };
}

export function isOptional(node: Node): boolean {
  return node.definition.optional === true;
}

/** A token's shape, if it is a description. */
export function shapeOf(node: Node): Shape | undefined {
  // Cast boundary: only `describe` gives a token an outline, and it takes a whole shape.
  return node.shape as Shape | undefined;
}
