import { Arr, Num, rule, scope, Show, Str, variable, type Skolem } from "kindred-ts";

const A = variable("A");
let kept: readonly Skolem<"A">[] | undefined;
const app = scope(rule(Show(Arr(A)), [Show(A)], (item) => ({ show: (items) => item.show((kept ??= items)[0]!) })));

app.summon(Show(Arr(Str))).show(["text"]);
app.summon(Show(Arr(Num))).show([1]); // => 'text'
const careless = scope(rule(Show(A), [], () => ({ show: (value) => typeof value.valueOf })));
careless.summon(Show(Num)).show(1); // => 'function'
