/** `true` for a union, and `never` otherwise. */
export type Several<T, All = T> = T extends unknown ? ([All] extends [T] ? never : true) : never;

/** `true` for a list whose length is open, or for a union of lists. */
export type Loose<List extends readonly unknown[]> = number extends List["length"]
  ? true
  : Several<List> | Several<List["length"]>;
