import type { DefaultKey, Key } from "../map/key.js";
import { isKey } from "../map/keyed.js";
import type { ObservableMapK } from "../map/observable-map-k.js";
import { requireFunction, wrongArgument } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { getOrMake } from "../support/get-or-make.js";
import { computed, type Computed } from "./computed.js";
import { resultOn, valueOf, type Formula, type Result } from "./evaluate.js";
import { isFamily, type KeyFamily } from "./family.js";
import { requireStore } from "./key-list.js";
import { Watchers } from "./watchers.js";

/** One value of a store, in the form that React, Svelte and Vue take. Neither function needs a `this`. */
export interface Selected<out A> {
  /** The value after the last whole batch. It is the same object until it changes. */
  readonly get: () => A;
  /** Calls `listener` at once, and after each change. Returns the function that stops this. */
  readonly subscribe: (listener: (value: A) => unknown) => () => void;
}

const stores: WeakMap<object, { readonly watchers: Watchers; readonly selected: WeakMap<object, Selected<unknown>> }> =
  /* @__PURE__ */ new WeakMap();

/**
 * Follows a key, a family or a computed value in a store. The same arguments give the same object, so it may be called
 * in each render.
 *
 * @example
 * const count = key("count", { default: 0 });
 * const store = ObservableMapK.empty();
 * const seen: number[] = [];
 * select(store, count).subscribe((n) => seen.push(n));
 * store.modify(count, (n) => n + 1);
 * seen; // => [ 0, 1 ]
 */
export function select<A>(store: ObservableMapK, source: Computed<A> | DefaultKey<A>): Selected<A>;
export function select<Parameter, A>(
  store: ObservableMapK,
  family: KeyFamily<Parameter, A, unknown>,
): Selected<readonly (readonly [parameter: Parameter, value: A])[]>;
export function select<A>(store: ObservableMapK, key: Key<A>): Selected<A | undefined>;
// Cast boundary, by overload and by `any`: the result gives what `Getter` does for the same source.
export function select(store: ObservableMapK, source: any): Selected<unknown> {
  requireStore(store);
  const isComputed = fieldOf(source, "~formula") !== undefined;
  if (!isComputed && !isKey(source) && !isFamily(source))
    throw wrongArgument("source", "a key, a family or a computed value", source);
  const { watchers, selected } = getOrMake(stores, store, () => ({
    watchers: new Watchers(store),
    selected: new WeakMap(),
  }));
  const whole: any = source;
  return getOrMake(selected, whole, () => {
    const value: any = isComputed ? whole : computed(String(whole.label), (get) => get(whole));
    return following(store, watchers, value["~formula"]);
  });
}

function following(store: ObservableMapK, watchers: Watchers, formula: Formula): Selected<unknown> {
  const current = (): Result => resultOn(store, formula, store.settled());
  const subscribe = (listener: (value: unknown) => unknown): (() => void) => {
    requireFunction("listener", listener);
    let told: Result | undefined = current();
    const stopWatching = watchers.watch(formula, () => {
      const now = told && current();
      if (!told || !now || (now.threw === told.threw && Object.is(now.value, told.value))) return;
      listener(valueOf((told = now)));
    });
    const stop = (): void => ((told = undefined), stopWatching());
    try {
      listener(valueOf(told));
    } catch (error) {
      stop();
      throw error;
    }
    return stop;
  };
  return Object.freeze({ get: () => valueOf(current()), subscribe });
}
