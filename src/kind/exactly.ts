/** Whether `T` is a union: `Several<1 | 2>` is `true`, and `Several<1>` is `never`. */
export type Several<T, All = T> = T extends unknown ? ([All] extends [T] ? never : true) : never;

/**
 * Whether a list type is anything but one tuple of a fixed length: `Loose<1[]>` and `Loose<[1] | [2]>` are `true`, and
 * `Loose<[1, 2]>` is `never`.
 */
export type Loose<List extends readonly unknown[]> = number extends List["length"]
  ? true
  : Several<List> | Several<List["length"]>;

/** One member of a union, the last in the checker's own order: `AnyOne<"a" | "b">` is `"b"`. */
export type AnyOne<Union> = [Union] extends [never]
  ? never
  : (Union extends unknown ? (overload: () => Union) => void : never) extends (overloads: infer All) => void
    ? All extends () => infer Last
      ? Last
      : never
    : never;
