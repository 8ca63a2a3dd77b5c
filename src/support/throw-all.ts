/** Throws one error as it is, and several as an `AggregateError`, such as "2 listeners threw". With none, it returns. */
export function throwAll(errors: readonly unknown[], what: string): void {
  if (errors.length > 0) throw errors.length === 1 ? errors[0] : new AggregateError(errors, `${errors.length} ${what}`);
}
