import type { Constructor2 } from "../../given/token/constructor.js";
import * as either from "./either.js";
import { none, some, type Option } from "./option.js";
import type { EffectTypes, ErrorsIn, ValuesIn } from "./branches.js";
import type { HasKind, Kind, Kind2 } from "../../kind/index.js";
import { requireFunction, wrongArgument } from "../../support/arguments.js";
import { INSPECT, printCall, type Inspection } from "../../support/print.js";
import { bareConstructor } from "../../given/token/built-in.js";
import { COPY, type Copy } from "../../support/copy-method.js";
import { requireOperations } from "../../support/operations.js";

/** An error, a value, or both, such as a result with warnings. */
export type Ior<E, A> = IorLeft<E, A> | IorRight<E, A> | IorBoth<E, A>;

/** An `Ior` with only an error. */
export interface IorLeft<out E, out A = never> extends IorMethods<E, A> {
  readonly tag: "left";
  readonly error: E;
}

/** An `Ior` with only a value. */
export interface IorRight<out E, out A> extends IorMethods<E, A> {
  readonly tag: "right";
  readonly value: A;
}

/** An `Ior` with an error and a value. */
export interface IorBoth<out E, out A> extends IorMethods<E, A> {
  readonly tag: "both";
  readonly error: E;
  readonly value: A;
}

export interface IorK<E> extends Kind {
  readonly type: Ior<E, this["arg"]>;
}

export interface IorK2 extends Kind2 {
  readonly type: Ior<this["arg1"], this["arg2"]>;
}

/** The class `Semigroup`, which is in a later layer. */
interface Semigroup<in out A> {
  readonly combine: (a: A, b: A) => A;
}

/** An `Ior` whose errors are a list, which needs no semigroup to be combined. */
type Listing = Ior<readonly unknown[], unknown>;

/** ItemsIn<Ior<"a"[], 1> | Ior<"b"[], 2>> is "a" | "b". */
type ItemsIn<Given extends Listing> = Given["~types"]["gathered"][number];

/** A type guard narrows an `A` to a `B`. Any other test leaves `B` at its default. */
type Test<A, B extends A> = ((value: A) => value is B) | ((value: A) => boolean);

// An overloaded method takes its receiver as `Self`, and never names `E` or `A`. Its signatures are then the same in
// every member of the union `Ior`; otherwise the checker refuses to call it on that union.
interface IorMethods<out E, out A> extends HasKind<IorK<E>, A> {
  readonly "~types": EffectTypes<IorK<E>, A, never, never, E>;
  /** Changes the value, if there is one, and keeps the error. */
  map<B>(f: (value: A) => B): Ior<E, B>;
  /** Changes the error, if there is one, and keeps the value. */
  mapError<D>(f: (error: E) => D): Ior<D, A>;
  /** Calls `f` if there is a value, also beside an error. The errors of the two steps are arrays, and are joined. */
  flatMap<Self extends Listing, Next extends Listing>(
    this: Self,
    f: (value: ValuesIn<Self>) => Next,
  ): Ior<readonly ItemsIn<Self | Next>[], ValuesIn<Next>>;
  /** For errors that are not lists: `errors` combines this step's with the next one's. */
  flatMap<D, Self extends Ior<D, unknown>, Next extends Ior<D, unknown>>(
    this: Self,
    errors: Semigroup<D>,
    f: (value: ValuesIn<Self>) => Next,
  ): Ior<D, ValuesIn<Next>>;
  /** As `flatMap`, but keeps this value. */
  tap<Self extends Listing, Next extends Listing>(
    this: Self,
    f: (value: ValuesIn<Self>) => Next,
  ): Ior<readonly ItemsIn<Self | Next>[], ValuesIn<Self>>;
  tap<D, Self extends Ior<D, unknown>>(
    this: Self,
    errors: Semigroup<D>,
    f: (value: ValuesIn<Self>) => Ior<NoInfer<D>, unknown>,
  ): Ior<D, ValuesIn<Self>>;
  /** Drops a value that fails the test, and adds `error` to the errors, as `flatMap` would. A type guard narrows. */
  filter<Self extends Listing, Item, B extends ValuesIn<Self> = ValuesIn<Self>>(
    this: Self,
    test: Test<ValuesIn<Self>, B>,
    error: (value: ValuesIn<Self>) => readonly Item[],
  ): Ior<readonly (ItemsIn<Self> | Item)[], B>;
  filter<D, Self extends Ior<D, unknown>, B extends ValuesIn<Self> = ValuesIn<Self>>(
    this: Self,
    errors: Semigroup<D>,
    test: Test<ValuesIn<Self>, B>,
    error: (value: ValuesIn<Self>) => NoInfer<D>,
  ): Ior<D, B>;
  /** Calls `other` only where there is no value. An error beside a value stays. */
  orElse<Next extends Ior<unknown, unknown>>(other: (error: E) => Next): Ior<E | ErrorsIn<Next>, A | ValuesIn<Next>>;
  /** The value, even beside an error. For an error alone, it is what `orElse` makes of that. */
  getOrElse<B>(orElse: (error: E) => B): A | B;
  /** The value. Where there is none, it throws the error itself. */
  getOrThrow(): A;
  /** Calls the function for this case, which is an error alone, a value alone or both, and gives what that returns. */
  match<B, C, D>(cases: {
    readonly left: (error: E) => B;
    readonly right: (value: A) => C;
    readonly both: (error: E, value: A) => D;
  }): B | C | D;
  /** Makes the error the value, and the value the error. */
  swap(): Ior<A, E>;
  /** The value, if there is one. */
  toOption(): Option<A>;
  /** `Right` wherever there is a value: an error beside it is dropped. */
  toEither(): either.Either<E, A>;
  /** Prints the case, with its error, its value or both. */
  toString(): string;
}

/** The fields of an `Ior`, which are all that a structured clone of one has. */
type Fields<E, A> =
  | Pick<IorLeft<E>, "tag" | "error">
  | Pick<IorRight<E, A>, "tag" | "value">
  | Pick<IorBoth<E, A>, "tag" | "error" | "value">;

type MaybeAfterSemigroup<E, Rest extends unknown[]> = Rest | [errors: Semigroup<E>, ...Rest];

const LISTS: Semigroup<unknown> = {
  combine(a, b) {
    if (Array.isArray(a) && Array.isArray(b)) return [...a, ...b];
    throw wrongArgument("errors", "a Semigroup, for errors that are not arrays", undefined);
  },
};

/** Puts the semigroup of lists in front of arguments that start with none. */
function withSemigroup<E, Rest extends unknown[]>(args: MaybeAfterSemigroup<E, Rest>): [Semigroup<E>, ...Rest] {
  const all = typeof args[0] === "function" ? [LISTS, ...args] : args;
  requireOperations("errors", all[0], "combine");
  // Cast boundary: `IorMethods` lets a call leave out the semigroup only where `E` is a list.
  return all as [Semigroup<E>, ...Rest];
}

function requireIor<E, A>(next: Ior<E, A>): Ior<E, A> {
  if (next?.tag === "right" || next?.tag === "both" || next?.tag === "left") return next;
  throw new TypeError("A function given to flatMap or tap must return an Ior");
}

/** The methods that the three cases share. Each takes its receiver as one of the cases. */
class Methods<E, A> {
  map<B>(this: Ior<E, A>, f: (value: A) => B): Ior<E, B> {
    return bimap(this, same, f);
  }
  mapError<D>(this: Ior<E, A>, f: (error: E) => D): Ior<D, A> {
    return bimap(this, f, same);
  }
  flatMap<B>(this: Ior<E, A>, ...args: MaybeAfterSemigroup<E, [f: (value: A) => Ior<E, B>]>): Ior<E, B> {
    const [errors, f] = withSemigroup(args);
    requireFunction("f", f);
    return flatMap(errors, this, f);
  }
  tap(this: Ior<E, A>, ...args: MaybeAfterSemigroup<E, [f: (value: A) => Ior<E, unknown>]>): Ior<E, A> {
    const [errors, f] = withSemigroup(args);
    requireFunction("f", f);
    return flatMap(errors, this, (value) => bimap(requireIor(f(value)), same, () => value));
  }
  filter(
    this: Ior<E, A>,
    ...args: MaybeAfterSemigroup<E, [test: (value: A) => boolean, error: (value: A) => E]>
  ): Ior<E, A> {
    const [errors, test, error] = withSemigroup(args);
    requireFunction("test", test);
    requireFunction("error", error);
    return flatMap(errors, this, (value) => (test(value) ? right(value) : left(error(value))));
  }
  orElse(this: Ior<E, A>, other: (error: E) => Ior<E, A>): Ior<E, A> {
    return this.tag === "left" ? other(this.error) : this;
  }
  getOrElse<B>(this: Ior<E, A>, orElse: (error: E) => B): A | B {
    return this.tag === "left" ? orElse(this.error) : this.value;
  }
  getOrThrow(this: Ior<E, A>): A {
    if (this.tag === "left") throw this.error;
    return this.value;
  }
  match<B>(this: Ior<E, A>, cases: { left(error: E): B; right(value: A): B; both(error: E, value: A): B }): B {
    if (this.tag === "both") return cases.both(this.error, this.value);
    return this.tag === "left" ? cases.left(this.error) : cases.right(this.value);
  }
  swap(this: Ior<E, A>): Ior<A, E> {
    if (this.tag === "both") return both(this.value, this.error);
    return this.tag === "left" ? right(this.error) : left(this.value);
  }
  toOption(this: Ior<E, A>): Option<A> {
    return this.tag === "left" ? none : some(this.value);
  }
  toEither(this: Ior<E, A>): either.Either<E, A> {
    return this.tag === "left" ? either.left(this.error) : either.right(this.value);
  }
  [COPY](this: Ior<E, A>, copy: Copy): Ior<E, A> {
    return bimap(this, copy, copy);
  }
  toString(this: Ior<E, A>): string {
    return print(this, [null, {}]);
  }
  [INSPECT](this: Ior<E, A>, ...inspection: Inspection): string {
    return print(this, inspection);
  }
}

const same = <A>(value: A): A => value;

function print(ior: Ior<unknown, unknown>, inspection: Inspection): string {
  if (ior.tag === "both") return printCall(ior, "Ior.Both", (text) => [text(ior.error), text(ior.value)], inspection);
  if (ior.tag === "left") return printCall(ior, "Ior.Left", (text) => [text(ior.error)], inspection);
  return printCall(ior, "Ior.Right", (text) => [text(ior.value)], inspection);
}

class LeftValue<E> extends Methods<E, never> {
  readonly tag = "left";
  constructor(readonly error: E) {
    super();
  }
}

class RightValue<A> extends Methods<never, A> {
  readonly tag = "right";
  constructor(readonly value: A) {
    super();
  }
}

class BothValue<E, A> extends Methods<E, A> {
  readonly tag = "both";
  constructor(
    readonly error: E,
    readonly value: A,
  ) {
    super();
  }
}

/** Cast boundary: `IorMethods` types the same code as `Methods` does, for steps whose types differ. */
const typed = <E, A>(made: Fields<E, A>): Ior<E, A> => made as Ior<E, A>;

export function left<E>(error: E): Ior<E, never> {
  return typed<E, never>(new LeftValue(error));
}

export function right<A>(value: A): Ior<never, A> {
  return typed<never, A>(new RightValue(value));
}

export function both<E, A>(error: E, value: A): Ior<E, A> {
  return typed<E, A>(new BothValue(error, value));
}

export function bimap<E, A, D, B>(ior: Ior<E, A>, first: (error: E) => D, second: (value: A) => B): Ior<D, B> {
  if (ior.tag === "both") return both(first(ior.error), second(ior.value));
  return ior.tag === "left" ? left(first(ior.error)) : right(second(ior.value));
}

/** Puts an earlier error in front of the one that `ior` may have. */
export function after<E, A>(errors: Semigroup<E>, earlier: E, ior: Ior<E, A>): Ior<E, A> {
  if (ior.tag === "right") return both(earlier, ior.value);
  return bimap(ior, (later) => errors.combine(earlier, later), same);
}

export function flatMap<E, A, B>(errors: Semigroup<E>, ior: Ior<E, A>, f: (value: A) => Ior<E, B>): Ior<E, B> {
  if (ior.tag === "left") return left(ior.error);
  const next = requireIor(f(ior.value));
  return ior.tag === "right" ? next : after(errors, ior.error, next);
}

/** The token, before the companion adds its instances. */
export const bareIor: Constructor2<"<Ior>", IorK2> = /* @__PURE__ */ bareConstructor("<Ior>", "type", "type");
