// One object for each parameter, for as long as anything else holds that object.
import type { Hashing } from "../map/hash-map.js";

interface Held<Member> {
  deref(): Member | undefined;
}

/**
 * Wraps `make`, so that equal parameters give the same member. With no `hashing`, they are equal as in a native `Map`.
 * Where the engine has no weak references, a member is kept for ever.
 */
export function interning<Parameter, Member extends object>(
  hashing: Hashing<Parameter> | undefined,
  parameterOf: (member: Member) => Parameter,
  make: (parameter: Parameter) => Member,
): (parameter: Parameter) => Member {
  /** By the parameter's hash, or else by the parameter. */
  const buckets = new Map<unknown, Held<Member>[]>();
  const sweep = (slot: unknown): void => {
    const alive = buckets.get(slot)?.filter((held) => held.deref()) ?? [];
    if (alive.length > 0) buckets.set(slot, alive);
    else buckets.delete(slot);
  };
  const isWeak = typeof WeakRef === "function" && typeof FinalizationRegistry === "function";
  const collected = isWeak ? new FinalizationRegistry(sweep) : undefined;
  return (parameter) => {
    const slot = hashing ? hashing.hash(parameter) : parameter;
    const bucket = buckets.get(slot) ?? [];
    for (const held of bucket) {
      const member = held.deref();
      if (member && (!hashing || hashing.equals(parameterOf(member), parameter))) return member;
    }
    const member = make(parameter);
    collected?.register(member, slot);
    buckets.set(slot, bucket.concat(collected ? new WeakRef(member) : { deref: () => member }));
    return member;
  };
}
