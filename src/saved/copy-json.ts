import type { Json } from "../codec/write.js";
import { sortOf } from "../support/arguments.js";
import { writeField } from "../support/fields.js";

/** An array or object that is being copied, with the fields still to do. */
interface Pending {
  readonly source: object;
  readonly copy: object;
  readonly fields: Iterator<[string, unknown]>;
}

/**
 * A deep copy, or `undefined` for what is not JSON, such as a `Date` or a cycle. A field that is `undefined` is left
 * out, as `JSON.stringify` does. It works at any depth, and copies an object that occurs twice only once.
 */
export function copyJson(input: unknown): Json | undefined {
  const result: Json[] = [];
  const copies = new Map<object, object>();
  const ancestors = new Set<object>();
  const stack: Pending[] = [{ source: result, copy: result, fields: Object.entries([input]).values() }];
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    const field = top.fields.next();
    if (field.done) {
      ancestors.delete(stack.pop()!.source);
      continue;
    }
    const [name, value] = field.value;
    if (value === null || typeof value === "string" || typeof value === "number" || typeof value === "boolean") {
      writeField(top.copy, name, value);
    } else if (typeof value === "object" && (isDenseArray(value) || sortOf(value) === "object")) {
      if (ancestors.has(value)) return undefined;
      if (!copies.has(value)) {
        const copy = Array.isArray(value) ? [] : {};
        copies.set(value, copy);
        ancestors.add(value);
        stack.push({ source: value, copy, fields: Object.entries(value).values() });
      }
      writeField(top.copy, name, copies.get(value));
    } else if (value !== undefined) return undefined;
  }
  return result[0];
}

function isDenseArray(value: object): boolean {
  return Array.isArray(value) && !value.includes(undefined);
}
