import { given, Hash, Int, Monoid, scope, SetOf, struct, summon } from "kindred-ts";

const Point = struct("Point", { x: Int });
const [a, b] = [new Set([{ x: 1 }]), new Set([{ x: 1 }])];
summon(Monoid(SetOf(Point))).combine(a, b).size; // => 2

const byValue = scope(given(Monoid(SetOf(Point)), SetOf.monoidBy(summon(Hash(Point)))));
byValue.summon(Monoid(SetOf(Point))).combine(a, b).size; // => 1
