// A recursive `oneOf` may look deep into a value to choose a member, and then choose again at each level on the way
// down. While one value is decoded or encoded, what was compared is remembered, so the work stays linear.
let isOpen = false;
let memo: Map<object, unknown> | undefined;

/** Calls `f`. What `memoOf` gives lasts until the outermost such call ends, since the value may change after that. */
export function remembering<A, B>(f: (value: A) => B, value: A): B {
  if (isOpen || typeof value !== "object") return f(value);
  isOpen = true;
  try {
    return f(value);
  } finally {
    isOpen = false;
    memo = undefined;
  }
}

/** The table of the current call of `remembering`, by the object that was looked at. */
export function memoOf<Entry>(): Map<object, Entry> {
  // Cast boundary: only `best-match.ts` uses the table, and at one type.
  return (memo ??= new Map()) as Map<object, Entry>;
}
