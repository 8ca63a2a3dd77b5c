import { type ArrayK } from "kindred-ts";
import { Is } from "kindred-ts";
const sum = <A>(items: readonly A[], isNumber: Is<A, number>) =>
  isNumber.substitute<ArrayK>(items).reduce((total, item) => total + item, 0);
sum([1, 2], Is.refl()); // => 3
 
export {};
