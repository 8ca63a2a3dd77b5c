/*
# Show the way to what is missing

Grade: hard

`Missing` names the rule that a search lacks. Make it also say what needed that rule, from the inside out.
*/
import { expectTypeOf } from "../lesson.js";

// ---- Your part ----

type Missing<Known, T> = T extends [infer Name extends string, ...infer Args]
  ? Name extends Known
    ? `${Missing<Known, Args[number]>}, needed by ${Name}`
    : Name
  : never;

// ---- Checks: leave these as they are ----

type Known = "Num" | "List" | "Pair";

expectTypeOf<Missing<Known, ["List", ["Num"]]>>().toEqualTypeOf<never>();
expectTypeOf<Missing<Known, ["Email"]>>().toEqualTypeOf<"Email">();
expectTypeOf<
  Missing<Known, ["List", ["Pair", ["Num"], ["Email"]]]>
>().toEqualTypeOf<"Email, needed by Pair, needed by List">();
expectTypeOf<Missing<"Dict", ["Dict", ["Num"]]>>().toEqualTypeOf<"Num, needed by Dict">();

/*
Hint: Put the recursive result in a template literal type. A template with `never` in it is `never`.

Starts as:

```ts
type Missing<Known, T> = T extends [infer Name extends string, ...infer Args]
  ? Name extends Known
    ? Missing<Known, Args[number]>
    : Name
  : never;
```
*/
