import { MAX_NESTING, NestingError } from "../nesting-error.js";

/** Every recursion of every derived instance goes through a stand-in, so this one count guards them all. */
let nesting = 0;

function call(f: Function, self: unknown, args: unknown[]): unknown {
  if (nesting === MAX_NESTING) throw new NestingError();
  nesting++;
  try {
    return Reflect.apply(f, self, args);
  } catch (error) {
    // A type with many layers in each turn can fill the stack first. Engines differ in how they say so.
    throw nesting === 1 && error instanceof Error && /call stack|too much recursion/.test(error.message)
      ? new NestingError()
      : error;
  } finally {
    nesting--;
  }
}

/**
 * Stands in for an instance that refers to itself, until it is built. It can be held at once, and used later. An
 * instance may be any object, or a bare function, so this is a function whose members come from a proxy.
 */
export function standIn(instance: () => unknown): unknown {
  // Cast boundary: `Object` boxes a primitive. The stand-in is called only where the instance's type is a function.
  const built = (): Function => Object(instance());
  function self(this: unknown, ...args: unknown[]): unknown {
    return call(built(), this, args);
  }
  for (const name of ["name", "length"]) Reflect.deleteProperty(self, name);
  const members = new Proxy(
    {},
    {
      has: (_, name) => name in built(),
      get(_, name) {
        const real = built();
        const member: unknown = Reflect.get(real, name);
        if (typeof member !== "function") return member;
        // A class instance's methods must get the instance itself as `this`.
        const value = (...args: unknown[]): unknown => call(member, real, args);
        // Kept, so that later calls pass no proxy.
        Reflect.defineProperty(self, name, { value });
        return value;
      },
    },
  );
  return Object.setPrototypeOf(self, members);
}
