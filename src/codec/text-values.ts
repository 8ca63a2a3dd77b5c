// How people spell a number, a boolean or nothing, in a form, a query string or an environment variable.
import type { Constant } from "../given/description/shape.js";
import { fieldOf } from "../support/fields.js";
import { isObject } from "./text-forms.js";

/** Decimal notation alone. `Number` would also take `""`, `"0x10"` and `"Infinity"`. */
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

export function toNumber(text: string): number | undefined {
  const number = DECIMAL.test(text.trim()) ? Number(text) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** A larger exponent would let a few characters stand for a huge integer. */
const MAX_EXPONENT = 308;

/** The digits of a whole number, with no rounding: `"5.0"` gives `"5"` and `"-1.5e3"` gives `"-1500"`. */
export function toDigits(text: string): string | undefined {
  const [, sign, whole, fraction = "", exponent = "0"] = DECIMAL.exec(text.trim()) ?? [];
  if (whole === undefined || Math.abs(Number(exponent)) > MAX_EXPONENT) return undefined;
  const point = Math.max(0, whole.length + Number(exponent));
  const digits = (whole + fraction).padEnd(point, "0");
  return /[1-9]/.test(digits.slice(point)) ? undefined : (sign === "-" ? sign : "") + (digits.slice(0, point) || "0");
}

export function toInteger(text: string): number | undefined {
  const digits = toDigits(text);
  return digits === undefined ? undefined : Number(digits);
}

/** A checkbox sends `on`. */
export function toBoolean(text: string): boolean | undefined {
  const word = text.trim();
  return /^(true|1|on|yes)$/i.test(word) ? true : /^(false|0|off|no)$/i.test(word) ? false : undefined;
}

/** The nameless, empty file that a file input sends when none was chosen. */
export const isNoFile = (input: unknown): boolean =>
  !isObject(input) && fieldOf(input, "name") === "" && fieldOf(input, "size") === 0;

/** A group of fields that is nested deeper than this is not looked into, so a cyclic input ends. */
const MOST_GROUPS = 8;

/** A field that was left alone: text of spaces at most, no file, or a group of such fields, as in `price[min]=`. */
export function isBlank(input: unknown, depth: number = 0): boolean {
  if (typeof input === "string") return input.trim() === "";
  if (!Array.isArray(input) && !isObject(input)) return isNoFile(input);
  const parts: unknown[] = Object.values(input);
  return depth < MOST_GROUPS && parts.length > 0 && parts.every((part) => isBlank(part, depth + 1));
}

/** A ticked checkbox after its hidden field sends both: `["0", "1"]` gives `"1"`. Any other input stays as it is. */
export function toTicked(input: unknown): unknown {
  if (!Array.isArray(input) || input.length !== 2) return input;
  const [hidden, box]: unknown[] = input;
  const isTicked = typeof hidden === "string" && typeof box === "string" && !toBoolean(hidden) && toBoolean(box);
  return isTicked && (isBlank(hidden) || toBoolean(hidden) === false) ? box : input;
}

/** What else a text may stand for: `" 1"` gives `"1"`, `1` and `true`. */
export const spelledBy = (text: string): Constant[] =>
  [text.trim(), toNumber(text), toBoolean(text)].filter((value) => value !== undefined);

/** The constant that a text spells: `"2"` is the label `2`, unless `"2"` is a label too. */
export function toLabel(labels: readonly Constant[], input: unknown): unknown {
  const text = labels.includes(true) ? toTicked(input) : input;
  if (typeof text !== "string" || labels.includes(text)) return text;
  return spelledBy(text).find((value) => labels.includes(value)) ?? text;
}
