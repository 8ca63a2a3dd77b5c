/** `true` for a union, and `never` otherwise. */
export type Several<T, All = T> = T extends unknown ? ([All] extends [T] ? never : true) : never;
