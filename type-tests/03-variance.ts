/*
Every cat is an animal. Is every `F<Cat>` an `F<Animal>`? It depends on what `F` does with its argument, and the
answer is called the **variance** of `F`. It explains many of TypeScript's longest errors, and later chapters use it
to make wrong programs fail.
*/
import type { Apply, ArrayK, AssertVariance, ComposeK, Contravariant, ContravariantKind } from "kindred-ts";
import type { Covariant, CovariantKind, Invariant, Kind, ProductK, VarianceOf } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

interface Animal {
  readonly name: string;
}
interface Cat extends Animal {
  readonly purr: () => void;
}

/*
The chapter follows four small types. One gives values, one takes them, one does both, and one does neither.
*/
interface Source<A> {
  readonly get: () => A;
}
interface Sink<A> {
  readonly put: (value: A) => void;
}
interface Cell<A> extends Source<A>, Sink<A> {}
interface Label<A> {
  readonly text: string;
}

describe("What a type does with its argument decides what it can stand for", () => {
  it("A type that only gives is covariant: a source of cats is a source of animals", () => {
    /*
    Whoever asks for an animal is content with a cat. The reverse could hand them a dog to stroke.
    */
    const animals: Source<Animal> = valueOf<Source<Cat>>();
    // @ts-expect-error Property 'purr' is missing
    const cats: Source<Cat> = valueOf<Source<Animal>>();
  });

  it("A type that only takes is contravariant: a sink for animals is a sink for cats", () => {
    /*
    A vet who treats any animal will do where a vet for cats is wanted.
    */
    const forCats: Sink<Cat> = valueOf<Sink<Animal>>();
    // @ts-expect-error Type 'Sink<Cat>' is not assignable to type 'Sink<Animal>'
    const forAnimals: Sink<Animal> = valueOf<Sink<Cat>>();
  });

  it("A type that gives and takes is invariant: it goes neither way", () => {
    // @ts-expect-error Type 'Cell<Cat>' is not assignable to type 'Cell<Animal>'
    const animal: Cell<Animal> = valueOf<Cell<Cat>>();
    // @ts-expect-error Type 'Cell<Animal>' is not assignable to type 'Cell<Cat>'
    const cat: Cell<Cat> = valueOf<Cell<Animal>>();
  });

  it("A type that neither gives nor takes is bivariant: it goes both ways", () => {
    const animal: Label<Animal> = valueOf<Label<Cat>>();
    const cat: Label<Cat> = valueOf<Label<Animal>>();
  });

  it("TypeScript does not check variance for methods, or for arrays that can be written to", () => {
    /*
    Both of these compile, and both let a dog in among the cats. The method `put(value: A): void` is not checked, where
    `Sink`'s field `put: (value: A) => void` was. That is why this course writes operations as fields that hold
    functions, and arrays as `readonly`. [Holes](../docs/holes.md) lists all such gaps.
    */
    interface MethodSink<A> {
      put(value: A): void;
    }
    const forAnimals: MethodSink<Animal> = valueOf<MethodSink<Cat>>();

    const animals: Animal[] = valueOf<Cat[]>();
    animals.push({ name: "Rex" });
  });
});

describe("A phantom field gives a type the variance that you choose", () => {
  it("A type argument that no field uses protects nothing", () => {
    /*
    An id is only a string, and its argument is meant to say what it identifies. But TypeScript compares types by their
    fields, so `Id` is bivariant, as `Label` is.
    */
    interface Id<A> {
      readonly text: string;
    }
    const mixedUp: Id<Date> = valueOf<Id<Cat>>();
  });

  it("`Covariant`, `Contravariant` and `Invariant` make the argument count", () => {
    /*
    Add a phantom field that mentions the argument, and make it optional, so that no value has to supply it. The three
    markers are plain function types: `() => A`, `(value: A) => void` and `(value: A) => A`. By custom a phantom's name
    starts with `~`, which sorts it last in an editor's suggestions.
    */
    interface Id<A> {
      readonly text: string;
      readonly "~of"?: Covariant<A>;
    }
    const tom: Id<Cat> = { text: "tom" };
    const someAnimal: Id<Animal> = tom;
    // @ts-expect-error Type 'Id<Cat>' is not assignable to type 'Id<Date>'
    const mixedUp: Id<Date> = tom;

    expectTypeOf<Contravariant<Cat>>().toEqualTypeOf<Sink<Cat>["put"]>();
    expectTypeOf<Invariant<Cat>>().toEqualTypeOf<(value: Cat) => Cat>();
  });
});

/*
To ask about the constructors themselves, we need their kinds.
*/
interface SourceK extends Kind {
  readonly type: Source<this["arg"]>;
}
interface SinkK extends Kind {
  readonly type: Sink<this["arg"]>;
}
interface CellK extends Kind {
  readonly type: Cell<this["arg"]>;
}
interface LabelK extends Kind {
  readonly type: Label<this["arg"]>;
}

describe("The variance of a kind can be measured", () => {
  it("One experiment, on a type and its subtype, tells whether a kind is covariant", () => {
    /*
    A container treats all arguments alike. So apply it to any type and to a subtype of that, and see which way the
    results can be assigned. `[X] extends [Y]` is the usual way to ask whether all of `X` can be assigned to `Y`:
    without the brackets, a conditional type may test each member of a union apart.
    */
    type Widens<F extends Kind> = [Apply<F, Cat>] extends [Apply<F, Animal>] ? true : false;

    expectTypeOf<Widens<SourceK>>().toEqualTypeOf<true>();
    expectTypeOf<Widens<SinkK>>().toEqualTypeOf<false>();
  });

  it("`VarianceOf` tries both directions, and names the variance of a kind", () => {
    expectTypeOf<VarianceOf<SourceK>>().toEqualTypeOf<"covariant">();
    expectTypeOf<VarianceOf<SinkK>>().toEqualTypeOf<"contravariant">();
    expectTypeOf<VarianceOf<CellK>>().toEqualTypeOf<"invariant">();
    expectTypeOf<VarianceOf<LabelK>>().toEqualTypeOf<"bivariant">();
    /*
    > **In Scala** you declare it, as `Source[+A]`, `Sink[-A]` and `Cell[A]`. There is no spelling for the fourth.
    */
  });

  it("`AssertVariance` stops compiling when a change to a type alters its variance", () => {
    type Checked = AssertVariance<SourceK, "covariant">;
    // @ts-expect-error Type '"covariant"' does not satisfy the constraint '"invariant"'
    type Refused = AssertVariance<CellK, "covariant">;
  });

  it("Nesting multiplies variances, as signs multiply", () => {
    /*
    Count covariant as plus and contravariant as minus. A sink of sinks is like `subscribe(listener)`: it takes a
    callback, and through that callback it _gives_ you values.
    */
    expectTypeOf<VarianceOf<ComposeK<SourceK, SinkK>>>().toEqualTypeOf<"contravariant">();
    expectTypeOf<VarianceOf<ComposeK<SinkK, SinkK>>>().toEqualTypeOf<"covariant">();
  });

  it("An argument that is used twice moves only as both uses allow", () => {
    /*
    `ProductK<F, G>` is the kind of a pair, `[F<A>, G<A>]`.
    */
    expectTypeOf<VarianceOf<ProductK<SourceK, LabelK>>>().toEqualTypeOf<"covariant">();
    expectTypeOf<VarianceOf<ProductK<SourceK, SinkK>>>().toEqualTypeOf<"invariant">();
  });
});

describe("Generic code asks for the variance that it needs", () => {
  it("An abstract kind is invariant, since it might be a `Cell`", () => {
    /*
    Only the first line of this error matters. The others compare the second branch of the library's `Apply`, as
    [chapter 2](02-build-a-kind.ts) described.
    */
    // @ts-expect-error Type 'Apply<F, Cat>' is not assignable to type 'Apply<F, Animal>'
    const widen = <F extends Kind>(cats: Apply<F, Cat>): Apply<F, Animal> => cats;
  });

  it("The bound `CovariantKind` lets generic code widen, and admits only covariant kinds", () => {
    /*
    `SourceK` never said that it was covariant. `Kind` runs the experiment above on itself. Its fields `shape` and
    `narrowShape` apply it to a type and to a subtype, and `widens` and `narrows` say which way those can be assigned.
    `CovariantKind` demands that `widens` be `"yes"`. So no kind can lie.
    */
    const widen = <F extends CovariantKind>(cats: Apply<F, Cat>): Apply<F, Animal> => cats;

    expectTypeOf(widen<SourceK>(valueOf<Source<Cat>>())).toEqualTypeOf<Source<Animal>>();
    expectTypeOf(widen<ArrayK>([])).toEqualTypeOf<readonly Animal[]>();
    // @ts-expect-error Type 'CellK' does not satisfy the constraint 'CovariantKind'
    widen<CellK>(valueOf<Cell<Cat>>());
    /*
    > **In Scala** the bound is `F[+_]`, and that of the next claim is `F[-_]`.
    */
  });

  it("The bound `ContravariantKind` lets generic code narrow, and admits only contravariant kinds", () => {
    const narrow = <F extends ContravariantKind>(animals: Apply<F, Animal>): Apply<F, Cat> => animals;

    expectTypeOf(narrow<SinkK>(valueOf<Sink<Animal>>())).toEqualTypeOf<Sink<Cat>>();
    // @ts-expect-error Type 'SourceK' does not satisfy the constraint 'ContravariantKind'
    narrow<SourceK>(valueOf<Source<Animal>>());
  });
});
