// A quick proof that a goal for ordinary data is found, which is tried before the search. It never says anything but
// "found", and where it does, the search would too. It has no twin at run time.
//
// A type is a tree of tokens. The goal is found if, at each token, one rule is sure to be tried first and needs only
// the same class for the token's parts. Most tokens carry no rules, and so have the same candidates as any other of
// their form. So the proof asks about one *stand-in* for each form, and not about each token.
//
// Take `Decoder<User>`, where `User` is `struct("User", { id: Int, posts: Arr(Post) })`, and `Post` is a struct too.
//
// 1. The survey of `User` is made once, for every class and scope. Its stand-ins are `Int`, `Arr<_>` and "a product",
//    and the names that those leave out are "User", "Post" and "<Arr>/Post".
// 2. The obstacles of each stand-in are found once, for every goal of this class and scope. They are the names for
//    which the answer would differ. With `given(Decoder(Arr(Post)), …)` in the scope, `Arr<_>` has "<Arr>/Post".
//    A stand-in with no sure rule has the obstacle `string`, which is every name.
// 3. The goal is proved if none of the names is an obstacle, or has a rule such as `given(Decoder(Post), …)`.
//    Otherwise the search takes over, and tries the proof again on each part.
import type { Several } from "../../../kind/exactly.js";
import type { Vague } from "../../token/exact.js";
import type { Need } from "../../token/need.js";
import type { Applied, Get, Names, Term, TermKey } from "../../token/term.js";
import type { Companion, Hole } from "../../token/token.js";
import type { IsEmpty, Unchecked } from "./depth.js";
import type { Fill } from "./match.js";
import type { FoundOf, InstanceOf } from "./outcome.js";
import type { Repeated } from "./path.js";
import type { Candidate, FormTier, Places } from "./places.js";
import type { NotGivenFor } from "./skip.js";

/** The goal's outcome, or `never` where the search must decide. */
export type QuickProof<Layers extends unknown[], Goal extends Term> = Goal["~args"]["length"] extends 1
  ? [keyof Goal["~args"][0] & ("~head" | "~parts")] extends
      [never] | ["~kind" extends keyof Goal["~args"][0] ? string : never]
    ? never
    : Prove<Layers, Get<Goal, "~head">, Goal, NodeOf<Goal["~args"][0]>>
  : never;

type Prove<Layers extends unknown[], Class, Goal, Root extends TokenFacts> =
  Clashes<Layers, SurveyOf<Root>["names"], Verdict<Layers, Class, SurveyOf<Root>["standIns"]>> extends never
    ? Conclude<Goal, Verdict<Layers, Class, Root["standIn"]>["winner"]>
    : never;

/** The names that are obstacles, or that the scope or a class has a rule for. */
type Clashes<Layers extends unknown[], Names extends string, Verdicts extends Judged<string, Term, unknown>> =
  | (Names & Verdicts["obstacles"])
  | HasRuleFor<Layers[number] | Verdicts["classes"], `${Verdicts["classes"]["~name"]}/${Names}`>;

/**
 * `true` if a place files a rule under one of these keys. To ask for the place's own keys would cost more for each rule
 * in it. `toString` is there because the checker refuses any type for one whose fields are all optional and absent.
 */
type HasRuleFor<Place, Keys extends string> = Place extends {
  readonly "~givens": { readonly [_ in Keys]?: never } & { toString(): string };
}
  ? never
  : true;

/** A supertype's instance may be a precise one, which only the search can tell. */
type Conclude<Goal, C> = C extends Candidate
  ? C["tier"] extends "supertype"
    ? never
    : FoundOf<Goal, InstanceOf<C>, C>
  : never;

// Step 1: the survey.

/** What the proof knows of one token. */
interface TokenFacts {
  readonly id: 0;
  /** Cast boundary, by `any`, in types alone: these are more `TokenFacts`. See `GraphNode`. */
  readonly parts: any;
  readonly standIn: unknown;
  /** What the stand-in leaves out, and a rule might single out. */
  readonly names: string;
  /** Whether it has a rule for another type, as `Email` may for `Arr<Email>`. */
  readonly meddles: boolean;
  /** The name of the recursive type that it is, or that it is the `self` of. */
  readonly owner: string;
  readonly self: string;
}

interface Survey<in out All extends TokenFacts> {
  /** A `self` whose type is outside the tree is for the search to tie. */
  readonly standIns: All["standIn"] | (All["self"] extends All["owner"] ? never : false);
  /** It is never empty, so that the obstacle `string` always meets it. */
  readonly names: All["names"] | "";
}

type SurveyOf<Root extends TokenFacts> = Unchecked<SurveyFrom<Root, never>, Root["names"]>;

/** Goes down three levels in each turn. Only a recursive type's `self` leads back up, and that has no parts. */
type SurveyFrom<Level extends TokenFacts, Seen extends TokenFacts> = Level["id"] extends never
  ? Survey<Seen>
  : SurveyFrom<Level["parts"]["parts"]["parts"], Seen | Level | Level["parts"] | Level["parts"]["parts"]>;

type NodeOf<T, All = T> = Unchecked<
  T extends Term
    ? "~head" extends keyof T
      ? [All] extends [T]
        ? IsContainer<Get<T, "~head">, T["~args"]["length"], Extract<keyof T, "~kind">> extends true
          ? ApplicationOf<Get<T, "~head">, T["~args"]>
          : Unclear
        : Unclear
      : Vague<T, All> extends never
        ? NamedNode<T>
        : Unclear
    : never,
  keyof T extends unknown ? "" : never
>;

type NamedNode<T extends Term> = T["~name"] extends "_" | "<T>"
  ? Unclear
  : T["~name"] extends "?item" | "?first"
    ? Parameter
    : keyof Get<T, "~givens"> extends never
      ? "~parts" extends keyof T
        ? Described<T>
        : "~self" extends keyof T
          ? Self<T["~name"]>
          : Itself<T>
      : Itself<T>;

/** Whether an application is a type, of one constructor and a known number of arguments. */
type IsContainer<Head, Count, StillAKind> = [Head, StillAKind] extends [Term, never]
  ? IsEmpty<Vague<Extract<Head, Term>> | Several<Count> | (number extends Count ? true : never)>
  : false;

type NodesOf<Parts> = { [Label in keyof Parts]: NodeOf<Parts[Label]> }[keyof Parts];

type Meddles<T> = keyof Get<T, "~givens"> extends `${string}/${Get<T, "~name"> & string}` ? false : true;

interface NoFacts {
  readonly id: 0;
  readonly parts: never;
  readonly names: never;
  readonly meddles: false;
  readonly owner: never;
  readonly self: never;
}

/** A token of which only the search can tell. */
interface Unclear extends NoFacts {
  readonly standIn: false;
}

/** A parameter in the body of a generic description. The application's arguments are surveyed in its place. */
interface Parameter extends NoFacts {
  readonly standIn: never;
}

/** A recursive type inside its own body. It is found if the type is. */
interface Self<in out Name> {
  readonly id: 0;
  readonly parts: never;
  readonly standIn: never;
  readonly names: Name;
  readonly meddles: false;
  readonly owner: never;
  readonly self: Name;
}

/** A description with no rules of its own. */
interface Described<in out T extends Term> {
  readonly id: 0;
  readonly parts: NodesOf<Get<T, "~parts">>;
  readonly standIn: StandInOf<AnyOfForm<Get<T, "~form">>>;
  readonly names: T["~name"];
  readonly meddles: false;
  readonly owner: "~recursive" extends keyof T ? T["~name"] : never;
  readonly self: never;
}

/** Its name is one that no token can have. */
interface AnyOfForm<in out Form> extends Companion<"any<", []> {
  readonly "~form": Form;
}

/** Any other named token, such as `Int`, stands for itself. */
interface Itself<in out T extends Term> {
  readonly id: 0;
  readonly parts: "~parts" extends keyof T ? NodesOf<Get<T, "~parts">> : NodeOf<Get<T, "~supertype">>;
  readonly standIn: StandIn<T>;
  readonly names: never;
  readonly meddles: Meddles<T>;
  readonly owner: never;
  readonly self: never;
}

type ApplicationOf<Head, Args extends readonly Term[]> = "~template" extends keyof Head
  ? keyof Get<Head, "~givens"> extends never
    ? DescribedAt<Head, Args>
    : Application<Head, Args>
  : Application<Head, Args>;

/** A generic description with no rules of its own, at some arguments. */
interface DescribedAt<in out Head, in out Args extends readonly Term[]> {
  readonly id: 0;
  readonly arguments: Get<{ [I in keyof Args]: NodeOf<Args[I]> }, number>;
  readonly parts: this["arguments"] | NodesOf<Get<Head, "~parts">>;
  readonly standIn: true extends this["meddles"] ? false : StandInOf<AnyOfForm<Get<Head, "~form">>>;
  readonly names: Get<Head, "~name"> & string;
  readonly meddles: Get<this["arguments"], "meddles">;
  readonly owner: true extends Get<Head, "~loops"> ? Get<Head, "~name"> : never;
  readonly self: never;
}

/** `Arr<Post>` has the stand-in `Arr<_>`, and the name "<Arr>/Post". */
interface Application<in out Head, in out Args extends readonly Term[]> {
  readonly id: 0;
  readonly arguments: Get<{ [I in keyof Args]: NodeOf<Args[I]> }, number>;
  readonly parts: this["arguments"] | ("~template" extends keyof Head ? NodesOf<Get<Head, "~parts">> : never);
  readonly standIn: true extends this["meddles"] ? false : ApplyToHoles<Head, Args["length"], []>;
  readonly names: `${Get<Head, "~name"> & string}/${NameOfArgument<Args[number]["~name"]>}`;
  readonly meddles: Meddles<Head> | Get<this["arguments"], "meddles">;
  readonly owner: true extends Get<Head, "~loops"> ? Get<Head, "~name"> : never;
  readonly self: never;
}

/** A parameter could have any name. */
type NameOfArgument<Name> = Name extends `?${string}` ? string : Name & string;

type ApplyToHoles<Head, Count, Holes extends Hole[]> = Holes["length"] extends Count
  ? Head extends Term
    ? StandInOf<Applied<Head, Holes>>
    : never
  : ApplyToHoles<Head, Count, [...Holes, Hole]>;

/** A box, so that a union of stand-ins is never reduced to its widest token. */
interface StandIn<in out T> {
  readonly token: T;
}

type StandInOf<T> = T extends unknown ? StandIn<T> : never;

// Step 2: the obstacles.

interface Judged<out Obstacles, out Classes, out Winner> {
  readonly obstacles: Obstacles;
  /** The classes for which no rule may name a type that a stand-in hides. */
  readonly classes: Classes;
  /** The candidate that answers for every token of the stand-in, if there is just one. */
  readonly winner: Winner;
}

type Blocked = Judged<string, never, never>;

type Verdict<Layers extends unknown[], Class, Box> = Unchecked<
  Box extends StandIn<infer T extends Term>
    ? Class extends Term
      ? Places<Layers, Applied<Class, [T]>, never> extends infer Groups
        ? Judge<Layers, Class, T, Groups, never, true>
        : never
      : never
    : Blocked,
  Get<Class, "~name">
>;

/**
 * Goes through the groups of candidates, up to the first that has a *general* one, which matches whatever fills the
 * holes. That one must stand alone and need only parts. A candidate that is not general, such as one for `Arr<Email>`,
 * adds the obstacle "<Arr>/Email".
 */
type Judge<Layers extends unknown[], Class extends Term, T extends Term, Groups, Obstacles, IsFirst> = Groups extends [
  infer Group extends Candidate,
  ...infer Later,
]
  ? General<Group, T>["id"] extends never
    ? Judge<Layers, Class, T, Later, Obstacles | SpecialObstacles<Class, Group>, false>
    : Several<General<Group, T>["id"]> extends never
      ? Judged<
          | Obstacles
          | NeedObstacles<Layers, Class, T, General<Group, T>>
          | SpecialObstacles<Class, Special<Group, General<Group, T>["id"]>>,
          Class | UngivenClass<General<Group, T>>,
          [IsFirst, Several<Group["id"]>] extends [true, never] ? Group : never
        >
      : Blocked
  : Blocked;

type PatternOf<C extends Candidate> = C["rule"]["goal"]["~args"][0];

type General<C extends Candidate, T extends Term> = C extends unknown
  ? C["tier"] extends FormTier
    ? C
    : T["~args"]["length"] extends 0
      ? C
      : [PatternOf<C>["~args"][number]["~name"], Repeated<PatternOf<C>["~args"]>] extends [`?${string}`, never]
        ? C
        : never
  : never;

type Special<C extends Candidate, GeneralId> = C extends unknown ? (C["id"] extends GeneralId ? never : C) : never;

/** A special candidate that stands alone and needs only parts is no obstacle, since it can neither tie nor fail. */
type SpecialObstacles<Class extends Term, C extends Candidate> = [Several<C["id"]>, NeedsOnlyParts<Class, C>] extends [
  never,
  true,
]
  ? never
  : PeekedAt<PatternOf<C>>;

/** For `Arr<Email>` it is "<Arr>/Email". `Pair<?A, ?A>` names no argument, and is an obstacle for every `Pair`. */
type PeekedAt<Pattern extends Term> = Pattern extends unknown
  ? `${Pattern["~name"]}/${Pattern["~args"][number]["~name"] extends `?${string}` ? string : Pattern["~args"][number]["~name"]}`
  : never;

/** `Eq`, for the derivation of `Hash`, which applies only where no `Eq` is given. For most rules it is `never`. */
type UngivenClass<C extends Candidate> = C["rule"]["needs"] extends [Need<"ungiven", infer Parent>] ? Parent : never;

type NeedObstacles<Layers extends unknown[], Class extends Term, T extends Term, C extends Candidate> = (
  IsEmpty<UngivenClass<C>> extends true ? NeedsOnlyParts<Class, C> : IsNotGiven<Layers, UngivenClass<C>, T>
) extends true
  ? never
  : string;

type IsNotGiven<Layers extends unknown[], Class, T extends Term> = Class extends Term
  ? Places<Layers, Applied<Class, [T]>, NotGivenFor<T>> extends []
    ? true
    : false
  : false;

/** Whether each need is this class for a variable inside the rule's type, as for `Show<Arr<?A>>` and `Show<?A>`. */
type NeedsOnlyParts<Class extends Term, C extends Candidate> = C["tier"] extends "service"
  ? false
  : IsEmpty<
      OtherNeeds<C["rule"]["needs"][number], Class, C["bindings"], Names<PatternOf<C>["~args"][number]> & `?${string}`>
    >;

type OtherNeeds<N, Class extends Term, Bindings, Variables extends string> = N extends Term & {
  readonly "~head": infer Head extends Term;
}
  ? [TermKey<N>, Fill<Head, Bindings>] extends [`${Class["~name"]}<${Variables}>`, Class]
    ? never
    : N
  : N;
