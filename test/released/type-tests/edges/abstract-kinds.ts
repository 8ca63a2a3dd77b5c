// Near misses of the encoding of `Apply` crash the compiler, or let an abstract kind move too far.
import type {
  Apply,
  Apply2,
  Apply3,
  ApplyBounded,
  ArrayK,
  BoundedKind,
  ComposeK,
  ConstK,
  ContravariantKind,
} from "kindred-ts";
import type { CovariantKind, Fix1, Fix2, FnK2, IdK, KeyedKind, KeyK, Kind, Kind2, Kind3 } from "kindred-ts";
import { expectTypeOf, it, valueOf } from "../lesson.js";

type SinkK = Fix2<FnK2, void>;
const widen = <F extends CovariantKind>(value: Apply<F, string>): Apply<F, string | number> => value;
const narrow = <F extends ContravariantKind>(value: Apply<F, string | number>): Apply<F, string> => value;

it("moves only as the bound allows", <F extends Kind, Co extends CovariantKind, Contra extends ContravariantKind>() => {
  // @ts-expect-error is not assignable to type 'Apply<F, string | number>'
  const wider: Apply<F, string | number> = valueOf<Apply<F, string>>();
  // @ts-expect-error is not assignable to type 'Apply<F, string>'
  const narrower: Apply<F, string> = valueOf<Apply<F, string | number>>();
  // @ts-expect-error is not assignable to type 'Apply<Co, string>'
  const narrowedCovariant: Apply<Co, string> = valueOf<Apply<Co, string | number>>();
  // @ts-expect-error is not assignable to type 'Apply<Contra, string | number>'
  const widenedContravariant: Apply<Contra, string | number> = valueOf<Apply<Contra, string>>();
  // @ts-expect-error is not assignable to type 'Apply<F, string>'
  const otherKind: Apply<F, string> = valueOf<Apply<Co, string>>();
  // @ts-expect-error does not satisfy the constraint 'CovariantKind'
  widen<F>(valueOf<Apply<F, string>>());
});

it("holds still with more arguments, or a bounded one", <F extends Kind2, G extends Kind3, H extends BoundedKind>() => {
  const fixed: Apply<Fix1<F, string>, number> = valueOf<Apply2<F, string, number>>();
  // @ts-expect-error is not assignable to type
  const wider: Apply2<F, unknown, number> = valueOf<Apply2<F, string, number>>();
  // @ts-expect-error is not assignable to type
  const narrower: Apply3<G, 1, 2, "a"> = valueOf<Apply3<G, 1, 2, string>>();
  // @ts-expect-error is not assignable to type
  const bounded: ApplyBounded<H, H["bound"]> = valueOf<ApplyBounded<H, never>>();
});

it("takes every concrete kind of that variance", () => {
  widen<IdK>("a");
  widen<ConstK<number>>(1);
  widen<ComposeK<SinkK, SinkK>>((sink) => sink("a"));
  narrow<ConstK<string>>("a");
  // @ts-expect-error does not satisfy the constraint 'ContravariantKind'
  narrow<KeyK>(valueOf());
});

it("lets a program in an abstract monad branch", () => {
  interface Monad<F extends Kind> {
    readonly pure: <A>(value: A) => Apply<F, A>;
    readonly flatMap: <A, B>(fa: Apply<F, A>, f: (value: A) => Apply<F, B>) => Apply<F, B>;
  }
  type Read<F extends Kind> = (name: string) => Apply<F, number | undefined>;
  const firstOf = <F extends CovariantKind>(monad: Monad<F>, read: Read<F>): Apply<F, number | undefined> =>
    monad.flatMap(read("a"), (found) => (found === undefined ? read("b") : monad.pure(found)));
  const outcome = <F extends CovariantKind>(monad: Monad<F>, read: Read<F>): Apply<F, "hit" | "miss"> =>
    monad.flatMap(read("a"), (found) => (found === undefined ? monad.pure("miss") : monad.pure("hit")));
  expectTypeOf(outcome(valueOf<Monad<ArrayK>>(), () => [1])).toEqualTypeOf<readonly ("hit" | "miss")[]>();
});

it("refuses a kind that narrows its argument by hand", () => {
  interface LengthK extends Kind {
    readonly arg: string;
    readonly type: this["arg"]["length"];
  }
  // @ts-expect-error Types of property 'takesEveryType' are incompatible
  type Refused = Apply<LengthK, number>;
});

it("passes a kind with a bound on to code that takes any kind", <Co extends CovariantKind, Contra extends
  ContravariantKind, J extends KeyedKind>() => {
  const same = <F extends Kind>(value: Apply<F, string>): Apply<F, string> => value;
  const co: Apply<Co, string> = same(valueOf<Apply<Co, string>>());
  const contra: Apply<Contra, string> = same<Contra>(valueOf());
  const keyed: Apply<J, string> = same(valueOf<Apply<J, string>>());
});
