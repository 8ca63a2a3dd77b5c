// Recursion with no limit on its depth. A function is written as a generator, and `yield`s each recursive call.
// `run` keeps the calls in an array, so a model of 1,000 nested types does not fill the stack.

// Cast boundary, by `any`: a `yield` gets back the result of the call that it yielded, and one generator's type
// cannot say a different type for each.
export type Call<Result> = Generator<Call<unknown>, Result, any>;

// Cast boundary, by `any`: each call is resumed with the result of the call that it yielded.
export function run<Result>(first: Call<Result>): Result {
  const stack: Call<any>[] = [first];
  let value: any;
  try {
    for (let top; (top = stack.at(-1));) {
      const next: IteratorResult<Call<unknown>> = top.next(value);
      value = next.value;
      if (next.done) stack.pop();
      else stack.push(value);
    }
  } finally {
    // After a throw, this runs the `finally` blocks of the calls that were waiting.
    for (const call of stack) call.return(undefined);
  }
  return value;
}
