/** Whether `T` is a union: `Several<1 | 2>` is `true`, and `Several<1>` is `never`. */
export type Several<T, All = T> = T extends unknown ? ([All] extends [T] ? never : true) : never;

/**
 * Whether a list type is anything but one tuple of a fixed length: `Loose<1[]>` and `Loose<[1] | [2]>` are `true`, and
 * `Loose<[1, 2]>` is `never`.
 */
export type Loose<List extends readonly unknown[]> = number extends List["length"]
  ? true
  : Several<List> | Several<List["length"]>;
