/** The method by which a data type copies itself, for a field's default. It is the same in every copy of this package. */
export const COPY: unique symbol = /* @__PURE__ */ Symbol.for("kindred-ts/copy");

/** What that method gets, to copy each value that it holds. */
export type Copy = <A>(value: A) => A;
