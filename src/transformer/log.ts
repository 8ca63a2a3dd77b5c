// The log of a running `WriterT`. It is a tree, so two logs are joined without copying either. It is immutable, since a
// base monad such as arrays continues from one log several times.

/** `undefined` is the empty log. */
export type Log = undefined | { readonly entries: readonly unknown[] } | { readonly earlier: Log; readonly later: Log };

export function concatLogs(earlier: Log, later: Log): Log {
  return earlier && later ? { earlier, later } : (earlier ?? later);
}

/** The entries in order, in a new array. */
export function entriesOf(log: Log): unknown[] {
  const entries: unknown[] = [];
  const pending = [log];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ("entries" in next) for (const entry of next.entries) entries.push(entry);
    else pending.push(next.later, next.earlier);
  }
  return entries;
}
