// Programs on which the checker and the run time could disagree.
import {
  Arr,
  bySupertype,
  Either,
  Eq,
  given,
  Hash,
  hole,
  Int,
  Monad,
  Monoid,
  NotGiven,
  Num,
  Option,
  Ord,
  preciseGiven,
  rule,
} from "kindred-ts";
import {
  scope,
  Show,
  Str,
  struct,
  summon,
  summonAll,
  summonEach,
  typeConstructor,
  typeToken,
  variable,
} from "kindred-ts";
import type { Kind, KindToken, Leaf, OptionK, Scope, ShowK, TypeToken, Why } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

const flag = valueOf<boolean>();
const A = variable("A");
const wide: TypeToken<number> = Num;
const showInt = given(Show(Int), { show: String });
const showNum = given(Show(Num), { show: String });

describe("a goal must name its tokens exactly", () => {
  it("so a widened token, a union and an unknown name are refused", () => {
    // @ts-expect-error A token is widened, or is a union
    summon(Show(wide));
    // @ts-expect-error A token is widened, or is a union
    summon(Show(typeToken(valueOf<string>()).of<Date>()));
    // @ts-expect-error A token is widened, or is a union
    summon(Show(flag ? Num : Int));
    // @ts-expect-error A token is widened, or is a union
    summon(flag ? Show(Num) : Show(Int));
    // @ts-expect-error A token is widened, or is a union
    summon(Show(struct("Row", { cell: wide })));
    // @ts-expect-error A token is widened, or is a union
    summon(Show(struct("Row", { cell: flag ? Num : Int })));
    // @ts-expect-error A token is widened, or is a union
    summon(Monad(valueOf<KindToken<OptionK>>()));
    // @ts-expect-error is not assignable to type
    struct("Row", { cell: flag ? Num : Str });
    // @ts-expect-error Fields must be listed exactly
    struct("Row", valueOf<Record<string, typeof Num>>());
    // @ts-expect-error take the instance as a parameter, and summon it where the type is known
    const abstract = <Goal extends TypeToken<Show<number>>>(goal: Goal) => summon(goal);
  });

  it("also where absence would do", () => {
    // @ts-expect-error A token is widened, or is a union
    scope(rule(Show(Str), [NotGiven(Show(wide))], () => Str.show)).summon(Show(Str));
  });

  it("and a token cannot shed its companion", () => {
    const Own = typeToken("Own")
      .of<number>()
      .with((self) => [given(Show(self), Num.show)]);
    // @ts-expect-error is not assignable to type 'Leaf<"Own", number, []>'
    const shed: Leaf<"Own", number> = Own;
    // @ts-expect-error A token is widened, or is a union
    summon(Show(valueOf<Pick<typeof Own, "~name" | "~args" | "~type">>()));
  });

  it("though generic code can build tokens", () => {
    const listOf = <T>(token: TypeToken<T>): TypeToken<readonly T[]> => Arr(token);
  });
});

describe("a scope must list its rules exactly", () => {
  it("so these are refused", () => {
    // @ts-expect-error Givens must be listed exactly
    scope(given(Show(wide), { show: String }));
    // @ts-expect-error Givens must be listed exactly
    scope(flag ? showInt : showNum);
    // @ts-expect-error is not assignable to parameter
    scope(...[showInt, showNum].slice(1));
    // @ts-expect-error Givens must be listed exactly
    scope(showInt, ...[showInt, showNum].slice(1));
    const small = scope(showInt);
    // @ts-expect-error is not assignable to type 'Scope<
    const hidden: typeof small = scope(showInt, showNum);
    // @ts-expect-error is not assignable to type 'Scope<unknown[]>'
    const widened: Scope<unknown[]> = small;
  });

  it("and may list none", () => {
    expectTypeOf(scope().extend().layer(scope()).summon(Show(Num))).toEqualTypeOf<Show<number>>();
  });
});

describe("tokens", () => {
  it("cannot take a reserved name", () => {
    // @ts-expect-error is not assignable to parameter of type
    typeToken("?X");
    // @ts-expect-error is not assignable to parameter of type
    typeToken("Arr<number>");
  });

  it("keep types and constructors apart", () => {
    // @ts-expect-error This constructor needs its arguments
    Show(Option);
    // @ts-expect-error 'EitherCompanion' is not assignable to parameter
    Monad(Either);
  });

  it("cannot lie about a parent or a supertype", () => {
    // @ts-expect-error A subclass's instances must be instances of each of its parents
    typeConstructor("Fake").extends(Ord).of<ShowK>();
    // @ts-expect-error This is not a supertype
    typeToken("Text").of<string>().subtypeOf(Num);
    // @ts-expect-error 'MonoidCompanion' is not assignable to parameter
    bySupertype(Monoid);
  });
});

describe("a result", () => {
  it("never holds a variable or a hole", () => {
    expectTypeOf(scope(preciseGiven(Show(Arr(A)), { show: () => "…" })).summon(Show(Arr(Int)))).toEqualTypeOf<
      Show<readonly number[]>
    >();
    // @ts-expect-error "No given Show<_>"
    scope(showInt).summon(Show(hole));
  });

  it("has the goal's type, unless the given is precise", () => {
    scope(given(Show(Str), { show: () => "***" }))
      .summon(Show(Str))
      .show("secret");
  });

  it("is found twelve levels down", () => {
    const six = Arr(Option(Arr(Option(Arr(Option(Num))))));
    summon(Eq(Arr(Option(Arr(Option(Arr(Option(six))))))));
  });

  it("is refused quickly where rules grow without end", () => {
    interface MarkK extends Kind {
      readonly type: unknown;
    }
    const Mark = typeConstructor("Mark").of<MarkK>();
    const endless = scope(
      rule(Mark(A), [Mark(Arr(A))], () => 1),
      rule(Mark(A), [Mark(Option(A))], () => 2),
    );
    const goal = Mark(Num);
    expectTypeOf<
      Why<typeof goal, typeof endless>
    >().toExtend<`Endless search for Mark<${string}, needed by Mark<number>`>();
  });
});

describe("context bounds", () => {
  it("merge where their operations cannot collide", () => {
    expectTypeOf(summonAll(Ord(Num), Hash(Num), Show(Str))).toEqualTypeOf<Ord<number> & Hash<number> & Show<string>>();
    // @ts-expect-error These instances cannot share one object: use summonEach
    summonAll(Show(Num), Show(Str));
  });

  it("but not where two subclasses give one name two types", () => {
    interface WidthK<Width> extends Kind {
      readonly type: Show<this["arg"]> & Record<"width", Width>;
    }
    const Fixed = typeConstructor("Fixed").extends(Show).of<WidthK<number>>();
    const Fitted = typeConstructor("Fitted").extends(Show).of<WidthK<() => number>>();
    const app = scope(given(Fixed(Num), valueOf()), given(Fitted(Num), valueOf()));
    // @ts-expect-error These instances cannot share one object
    app.summonAll(Fixed(Num), Fitted(Num));
  });

  it("and otherwise go by name", () => {
    expectTypeOf(summonEach({ key: Show(Num), value: Show(Str) })).toEqualTypeOf<{
      key: Show<number>;
      value: Show<string>;
    }>();
    // @ts-expect-error "No given Monoid<Either<string, number>>"
    summonEach({ key: Show(Num), bad: Monoid(Either(Str, Num)) });
  });
});
