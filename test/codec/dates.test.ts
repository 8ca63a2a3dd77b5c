import fc from "fast-check";
import { DateTime } from "kindred-ts";
import { expect, it } from "vitest";
import { holds } from "../support.js";
import { decode, issuesOf } from "./helpers.js";

it.each([
  ["2024-01-15T10:30:00+0000", "2024-01-15T10:30:00.000Z"],
  ["2024-01-15 10:30:00.123456+00", "2024-01-15T10:30:00.123Z"],
  ["2024-01-15t10:30:00z", "2024-01-15T10:30:00.000Z"],
  ["2024-01-15T10:30:00.012345678901Z", "2024-01-15T10:30:00.012Z"],
  ["2024-01-15T10:30:00,5+01", "2024-01-15T09:30:00.500Z"],
  ["2024-01-15T00:10-00:30", "2024-01-15T00:40:00.000Z"],
  ["2024-02-29", "2024-02-29T00:00:00.000Z"],
  ["0001-01-01T00:00:00Z", "0001-01-01T00:00:00.000Z"],
  ["2016-12-31T15:59:60-08:00", "2016-12-31T23:59:59.999Z"],
  ["2017-01-01T00:59:60+01:00", "2016-12-31T23:59:59.999Z"],
  ["-271821-04-20T00:00:00.000Z", "-271821-04-20T00:00:00.000Z"],
])("reads %s", (text, instant) => {
  expect(decode(DateTime, text)).toEqual(new Date(instant));
});

it.each([
  ["2024-02-30T10:30:00Z", "no such day"],
  ["2023-02-29", "no such day"],
  ["1900-02-29", "no such day"],
  ["0001-13-01", "no such day"],
  ["2024-01-00", "no such day"],
  ["2024-01-01T10:00", "an offset"],
  ["2024-01-01T24:00Z", "no such time"],
  ["2024-01-01T10:00:60Z", "no such time"],
  ["2024-01-01T10:00+24:00", "no such time"],
  ["1 May 2024", "a date such as"],
  ["+275760-09-13T00:00:00.001Z", "range"],
  [new Date(NaN), "a valid date"],
])("refuses %s, and says why", (input, why) => {
  expect(issuesOf(DateTime, input)).toEqual([{ path: [], code: "format", message: expect.stringContaining(why) }]);
});

it("reads any instant, at any offset", () => {
  const two = (n: number) => String(Math.trunc(Math.abs(n))).padStart(2, "0");
  const instants = fc.integer({ min: -8e15, max: 8e15 });
  holds(
    fc.property(instants, fc.integer({ min: -1439, max: 1439 }), (time, offset) => {
      const local = new Date(time + offset * 60_000).toISOString().slice(0, -1);
      const text = `${local}${offset < 0 ? "-" : "+"}${two(offset / 60)}:${two(offset % 60)}`;
      expect(decode(DateTime, text)).toEqual(new Date(time));
    }),
    1000,
  );
});
