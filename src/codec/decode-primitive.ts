import { isDate } from "../support/natives.js";
import { parseDate } from "../support/parse-date.js";
import { hasTooManyDigits, TOO_MANY_DIGITS } from "./digits.js";
import { expected, failed, type Read } from "./read.js";

export const readString: Read<string> = (input) => (typeof input === "string" ? input : expected("a string", input));

export const readBoolean: Read<boolean> = (input) =>
  typeof input === "boolean" ? input : expected("a boolean", input);

/** JSON cannot hold `NaN` or the infinities, so they are read from strings. */
export const readNumber: Read<number> = (input) => {
  if (typeof input === "number") return input;
  return input === "NaN" || input === "Infinity" || input === "-Infinity" ? Number(input) : expected("a number", input);
};

export const readFinite: Read<number> = (input) => {
  if (typeof input !== "number") return expected("a number", input);
  return Number.isFinite(input) ? input : failed("format", "Expected a finite number");
};

export const readInteger: Read<number> = (input) => {
  if (typeof input !== "number") return expected("an integer", input);
  return Number.isSafeInteger(input) ? input : failed("format", "Expected a whole number within ±(2^53 - 1)");
};

export const readBigInteger: Read<bigint> = (input) => {
  if (hasTooManyDigits(input)) return failed("format", TOO_MANY_DIGITS);
  const exact =
    typeof input === "bigint" ||
    (typeof input === "string" && /^-?\d+$/.test(input)) ||
    (typeof input === "number" && Number.isSafeInteger(input));
  if (!exact) return expected("an integer as a string of digits", input);
  try {
    return BigInt(input);
  } catch {
    // Safari and Bun hold about 300,000 digits.
    return failed("format", "Expected fewer digits: this engine cannot hold so large an integer");
  }
};

export const readDate: Read<Date> = (input) => {
  if (typeof input !== "string" && !isDate(input)) return expected("a date", input);
  const result = parseDate(input);
  return typeof result === "string" ? failed("format", `Expected ${result}`) : result;
};
