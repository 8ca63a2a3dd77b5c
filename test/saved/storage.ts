/** A storage in memory. It tells every subscriber of each write, the writer too. */
export function memoryStorage(text: string | null = null) {
  const listeners = new Set<() => void>();
  const storage = {
    text,
    writes: 0,
    isFull: false,
    listeners,
    read: () => storage.text,
    write: (next: string) => {
      if (storage.isFull) throw new Error("The quota is exceeded");
      [storage.text, storage.writes] = [next, storage.writes + 1];
      for (const changed of listeners) changed();
    },
    subscribe: (changed: () => void) => (listeners.add(changed), () => listeners.delete(changed)),
    /** The stored values by name. */
    values: () =>
      Object.fromEntries(
        Object.entries<any>(JSON.parse(storage.text!).entries).map(([name, { value }]) => [name, value]),
      ),
  };
  return storage;
}

export const settle = () => new Promise((resolve) => setTimeout(resolve));
