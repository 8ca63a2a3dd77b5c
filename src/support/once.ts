/** Calls `make` on first use, and remembers its result. After a throw, the next use tries again. */
export function once<A>(make: () => A): () => A {
  let made: [A] | undefined;
  return () => (made ??= [make()])[0];
}
