import { key, MapK, Option } from "kindred-ts";
import type { Apply, ArrayK, CovariantKind, Fix1, FnK2, IdK, Key, Kind, OptionK } from "kindred-ts";

// @ts-expect-error 'Option<number>' … 'Kind'
type Wrong = Apply<Option<number>, string>;
type Right = Apply<OptionK, string>;

// @ts-expect-error 'FnK2' … 'Kind'
type TwoArguments = Apply<FnK2, string>;
type OneFixed = Apply<Fix1<FnK2, number>, string>;
interface InlineK extends Kind {
  // @ts-expect-error A 'this' type is available only in a non-static member of a class or interface
  readonly type: { value: this["arg"] };
}
type Cell<A> = { value: A };
interface CellK extends Kind {
  readonly type: Cell<this["arg"]>;
}
// @ts-expect-error Type 'Apply<F, "a">' is not assignable to type 'Apply<F, string>'
const stuck = <F extends Kind>(value: Apply<F, "a">): Apply<F, string> => value;
const widened = <F extends CovariantKind>(value: Apply<F, "a">): Apply<F, string> => value;
// @ts-expect-error is not assignable to parameter of type 'never'
MapK.empty().set(key("port"), 80);
const map = MapK.empty().set(key<number>("port"), 80);
// @ts-expect-error Type 'A[]' is not assignable to type 'A'
map.mapValues((value) => [value]);
map.mapValues<ArrayK>((value) => [value]);
// @ts-expect-error is not assignable to parameter of type 'Key<
const write = (either: Key<number> | Key<string>) => map.set(either, 1);
// @ts-expect-error A key type must extend Keyed<A> or Key<A>
MapK.empty<ArrayK, IdK>();
