// Optics read and update a part of an immutable value. Each is one function over any applicative, and the
// applicative that it is given decides the job: `Id` updates, `Const` collects, and `Validated` checks.
import { Arr, Const, Id, Validated } from "kindred-ts";
import type { Applicative, Apply, ConstK, IdK, Kind, ValidatedK } from "kindred-ts";

type Optic<Whole, Part> = <F extends Kind>(
  effect: Applicative<F>,
  visit: (part: Part) => Apply<F, Part>,
) => (whole: Whole) => Apply<F, Whole>;

/** An optic, with a method for each way to look further in and for each job. */
class Focus<Whole, Part> {
  private readonly optic: Optic<Whole, Part>;

  private constructor(optic: Optic<Whole, Part>) {
    this.optic = optic;
  }

  static on<Whole>(): Focus<Whole, Whole> {
    return new Focus<Whole, Whole>((_, visit) => visit);
  }

  andThen<Inner>(inner: Optic<Part, Inner>): Focus<Whole, Inner> {
    return new Focus((effect, visit) => this.optic(effect, inner(effect, visit)));
  }

  /** A lens: exactly one part. */
  field<Name extends keyof Part>(name: Name): Focus<Whole, Part[Name]> {
    return this.andThen<Part[Name]>(
      (effect, visit) => (part) =>
        effect.map<Part[Name], Part>(visit(part[name]), (value) => ({ ...part, [name]: value })),
    );
  }

  /** A prism: one case of a union. Any other case is left as it is. */
  when<Case extends Part>(is: (part: Part) => part is Case): Focus<Whole, Case> {
    return this.andThen<Case>(
      (effect, visit) => (part) => (is(part) ? effect.map<Case, Part>(visit(part), (same) => same) : effect.pure(part)),
    );
  }

  /** A traversal: every item of an array. */
  each<Item>(this: Focus<Whole, readonly Item[]>): Focus<Whole, Item> {
    return this.andThen<Item>((effect, visit) => (items) => effect.traverseArray<Item, Item>(items, visit));
  }

  update(whole: Whole, change: (part: Part) => Part): Whole {
    return this.optic<IdK>(Id.monad, change)(whole);
  }

  collect(whole: Whole): readonly Part[] {
    return this.optic<ConstK<readonly Part[]>>(Const.applicative(Arr.monoid<Part>()), (part) => [part])(whole);
  }

  check(whole: Whole, test: (part: Part) => Validated<string, Part>): Validated<string, Whole> {
    return this.optic<ValidatedK<string>>(Validated.applicative<string>(), test)(whole);
  }
}

interface Product {
  readonly tag: "product";
  readonly name: string;
  readonly cents: number;
}
type Line = Product | { readonly tag: "note"; readonly text: string };
interface Order {
  readonly customer: { readonly city: string };
  readonly lines: readonly Line[];
}

const order: Order = {
  customer: { city: "Leeds" },
  lines: [
    { tag: "product", name: "tea", cents: 400 },
    { tag: "note", text: "Ring twice" },
    { tag: "product", name: "kettle", cents: 3000 },
  ],
};

const city = Focus.on<Order>().field("customer").field("city");
const prices = Focus.on<Order>()
  .field("lines")
  .each()
  .when((line): line is Product => line.tag === "product")
  .field("cents");

const sale = prices.update(order, (cents) => cents / 2);
const underLimit = (cents: number) =>
  cents < 300 ? Validated.valid(cents) : Validated.invalid(`${cents} is too much`);

console.log("Moved to:", city.update(order, () => "York").customer.city);
console.log("Prices:", prices.collect(order).join(", "));
console.log("In the sale:", prices.collect(sale).join(", "));
console.log("Checked:", String(prices.check(order, underLimit)));
