/** What a native `Map` goes by: `NaN` equals itself, and `0` equals `-0`. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Folds one more hash in. Order matters, and every bit of the input reaches the low bits. */
export function mix(sofar: number, next: number): number {
  const spread = Math.imul(sofar, 0x2c1b3c6d) + next + 1;
  const mixed = Math.imul(spread ^ (spread >>> 16), 0x297a2d39);
  return mixed ^ (mixed >>> 15);
}

/** Differs in each process, so that nobody can prepare names or numbers that share a hash. */
const SEED = /* @__PURE__ */ (() => (Math.random() * 2 ** 32) | 0)();

export function hashText(text: string): number {
  let hash = SEED;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x2c1b3c6d);
    // Without this, the high bits would never reach the low ones, and some pairs would collide under many seeds.
    hash ^= hash >>> 15;
  }
  return mix(text.length, hash);
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function hashNumber(value: number): number {
  // `-0` takes this way too, and `NaN` has many bit patterns.
  if ((value | 0) === value || value !== value) return mix(0, value | 0);
  bits.setFloat64(0, value);
  return mix(mix(SEED, bits.getInt32(0)), bits.getInt32(4));
}
