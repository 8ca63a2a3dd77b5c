import { Eval } from "kindred-ts";
const sumTo = (n: number): Eval<number> => (n === 0 ? Eval.pure(0) : Eval.defer(() => sumTo(n - 1)).map((sum) => sum + n));
sumTo(100_000).run(); // => 5000050000
   
export {};
