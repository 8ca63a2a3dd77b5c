// The limit on a `BigInteger`. Turning ten million digits into a `bigint`, or back, blocks for seconds.
import { once } from "../support/once.js";

const MAX_DIGITS = 1_000_000;
/** Every integer of this many bits is within the limit. */
const SAFE_BITS = 3_321_928;

export const TOO_MANY_DIGITS = "Expected at most a million digits";

const limit = /* @__PURE__ */ once(() => BigInt(`1${"0".repeat(MAX_DIGITS)}`));

/** Whether a `bigint`, or the text of one, is past the limit. It takes no longer than reading the value. */
export function hasTooManyDigits(value: unknown): boolean {
  if (typeof value === "string") return value.length > MAX_DIGITS + (/^[+-]/.test(value) ? 1 : 0);
  if (typeof value !== "bigint" || BigInt.asIntN(64, value) === value) return false;
  const size = value < 0 ? -value : value;
  return size >> BigInt(SAFE_BITS) > 0 && size >= limit();
}
