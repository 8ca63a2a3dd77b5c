import { hasTooManyDigits, TOO_MANY_DIGITS } from "./digits.js";
import { EncodeError, encoderFrom, type Encoder } from "./write.js";

function invalid(type: string): never {
  throw new EncodeError(type);
}

export const encodeString: Encoder<string> = encoderFrom((text) => text);

export const encodeBoolean: Encoder<boolean> = encoderFrom((value) => value);

/** JSON cannot hold `NaN` or the infinities, so they are written as strings. */
export const encodeNumber: Encoder<number> = encoderFrom((n) =>
  Number.isFinite(n) ? n : typeof n === "number" ? String(n) : invalid("number"),
);

export const encodeFinite: Encoder<number> = encoderFrom((n) => (Number.isFinite(n) ? n : invalid("Finite")));

export const encodeInteger: Encoder<number> = encoderFrom((n) => (Number.isSafeInteger(n) ? n : invalid("Int")));

export const encodeBigInteger: Encoder<bigint> = encoderFrom((n) => {
  if (hasTooManyDigits(n)) throw new EncodeError("bigint", [], TOO_MANY_DIGITS);
  return n === undefined ? invalid("bigint") : String(n);
});

export const encodeDate: Encoder<Date> = encoderFrom((date) => date.toJSON() ?? invalid("Date"));
