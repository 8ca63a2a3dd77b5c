/** RFC 3339, and the spellings of ISO 8601 that databases and other languages write: `+01`, `+0100`, `00,5`. */
const DATE =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

const DAY = 86_400_000;

/**
 * A new, valid date, or what was expected instead: `"2027-02-30"` gives `"a day that exists: there is no such day"`.
 * The instant is worked out from the numbers, since `new Date(text)` differs between engines and misreads some texts.
 */
export function parseDate(input: string | Date): Date | string {
  if (typeof input !== "string") return inRange(input.getTime());
  const found = DATE.exec(input);
  if (found === null) return "a date such as 2027-01-15 or 2027-01-15T10:30:00Z";
  const at = (group: number): number => Number(found[group] ?? 0);
  const [year, month, day, hour, minute, second] = [at(1), at(2) - 1, at(3), at(4), at(5), at(6)];
  // Without an offset, a time would mean another instant in each zone.
  if (found[4] && !found[8]) return "an offset after the time, such as Z or +01:00";
  // `Date.UTC` takes the years 0 to 99 for 1900 and on. The calendar repeats every 400 years, or 146,097 days.
  const nearYear = 2400 + (year % 400);
  const midnight = Date.UTC(nearYear, month, day);
  if (new Date(midnight).getUTCMonth() !== month) return "a day that exists: there is no such day";
  const minutes = hour * 60 + minute - (found[9] === "-" ? -1 : 1) * (at(10) * 60 + at(11));
  // A leap second ends a day in UTC. A `Date` has no room for it, so it is read as the millisecond before.
  const leap = second === 60 && (minutes + 1) % 1440 === 0;
  if (hour > 23 || minute > 59 || (second > 59 && !leap) || at(10) > 23 || at(11) > 59)
    return "a time that exists: there is no such time or offset";
  const milliseconds = leap ? 59_999 : second * 1000 + Number(`${found[7] ?? ""}000`.slice(0, 3));
  return inRange(midnight + minutes * 60_000 + milliseconds + ((year - nearYear) / 400) * 146_097 * DAY);
}

function inRange(time: number): Date | string {
  return Math.abs(time) <= 1e8 * DAY ? new Date(time) : "a valid date within the range of Date";
}
