import { expected, failed, type Read } from "./read.js";

export const readString: Read<string> = (input) => (typeof input === "string" ? input : expected("a string", input));

export const readBoolean: Read<boolean> = (input) =>
  typeof input === "boolean" ? input : expected("a boolean", input);

/** JSON has no spelling for three numbers, so they are strings. */
export const readNumber: Read<number> = (input) => {
  if (typeof input === "number") return input;
  return input === "NaN" || input === "Infinity" || input === "-Infinity" ? Number(input) : expected("a number", input);
};

export const readInteger: Read<number> = (input) => {
  if (typeof input !== "number") return expected("an integer", input);
  return Number.isSafeInteger(input) ? input : failed("Expected a whole number within ±(2^53 - 1)");
};

export const readBigInteger: Read<bigint> = (input) => {
  const exact =
    typeof input === "bigint" ||
    (typeof input === "string" && /^-?\d+$/.test(input)) ||
    (typeof input === "number" && Number.isSafeInteger(input));
  return exact ? BigInt(input) : expected("an integer as a string of digits", input);
};

/** A time without an offset is refused, since it would mean a different instant in each zone. */
const ISO_DATE =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/;

export const readDate: Read<Date> = (input) => {
  const [text, year, month, day] = (typeof input === "string" && ISO_DATE.exec(input)) || [];
  // `Date` takes 30 February for a day in March. Leap years repeat every 400 years.
  const exists =
    text !== undefined && Number(day) <= new Date(Date.UTC(2400 + (Number(year) % 400), Number(month), 0)).getUTCDate();
  const date = new Date(input instanceof Date ? input : exists ? text : NaN);
  return Number.isNaN(date.getTime()) ? expected("an ISO 8601 date, with an offset if it has a time", input) : date;
};
