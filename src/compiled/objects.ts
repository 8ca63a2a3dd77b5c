// Code that makes a plain object whose names are not in the source, as an object literal's would have to be.
import type { Ref } from "./generate.js";

/** A field's name, the code for its value, and whether it is left out where that is `undefined`. */
export type Entry = readonly [name: string, value: string, omits: boolean];

/**
 * Gives a declaration, and the expression that then makes the object. It is a constructor whose objects have the
 * prototype of `{}`, since an engine lays those out for their fields, as it does for a literal.
 */
export function objectCode(ref: Ref, entries: readonly Entry[]): { readonly declare: string; readonly make: string } {
  const writes = entries.map(
    ([name, , omits], at) => `${omits ? `if (p${at} !== undefined) ` : ""}this[${ref(name)}] = p${at};`,
  );
  return {
    declare: `function Made(${entries.map((_, at) => `p${at}`).join()}) { ${writes.join("")} } Made.prototype = Object.prototype; const Plain = Made;`,
    make: `new Plain(${entries.map(([, value]) => value).join()})`,
  };
}
