// Recursion with no limit on its depth. A function is written as a generator, and `yield`s each recursive call.
// `run` keeps the calls in an array, so a model of 1,000 nested types does not fill the stack.

// Cast boundary, by `any`: a `yield` gets back the result of the call that it yielded, and one generator's type
// cannot say a different type for each.
export type Call<Result> = Generator<Call<unknown>, Result, any>;

export function run<Result>(first: Call<Result>): Result {
  const stack: Call<any>[] = [first];
  let [value, threw]: [any, boolean] = [undefined, false];
  for (let top; (top = stack.at(-1));) {
    try {
      const next: IteratorResult<Call<unknown>> = threw ? top.throw(value) : top.next(value);
      [value, threw] = [next.value, false];
      if (next.done) stack.pop();
      else stack.push(next.value);
    } catch (error) {
      [value, threw] = [error, true];
      stack.pop();
    }
  }
  if (threw) throw value;
  return value;
}
