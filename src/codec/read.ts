// How decoders call each other. A reader returns the value itself, or a `Failed`, so success allocates
// nothing, and paths are built only on the way back up from a problem.
import { left, right, type Either } from "../data/either.js";
import { NestingError } from "../search/nesting-error.js";
import { sortOf } from "../support/arguments.js";
import { DecodeError, discreetly, MAX_ISSUES, type DecodeIssue } from "./decode-error.js";

/** Safe conversion from untyped data. */
export interface Decoder<out A> {
  readonly decode: (input: unknown) => Either<DecodeError, A>;
}

interface Problem {
  /** From the problem up. */
  readonly steps: PropertyKey[];
  readonly message: string;
  readonly discreet?: string | undefined;
}

export class Failed {
  constructor(readonly problems: Problem[]) {}

  get full(): boolean {
    return this.problems.length >= MAX_ISSUES;
  }

  /** These problems as those of the part at `step`, after the `earlier` ones of its siblings. */
  under(step: PropertyKey, earlier?: Failed): Failed {
    for (const problem of this.problems) problem.steps.push(step);
    return earlier ? new Failed([...earlier.problems, ...this.problems]) : this;
  }
}

export type Read<A> = (input: unknown) => A | Failed;

export function failed(message: string): Failed {
  return new Failed([{ steps: [], message }]);
}

export function expected(what: string, input: unknown): Failed {
  return failed(`Expected ${what}, got ${input === undefined ? "nothing" : sortOf(input)}`);
}

/** What our own decoders have besides `decode`. */
interface Readers<A> {
  readonly "~read"?: Read<A>;
  /** For an `optional`: how to read a struct's field, where absence needs no `null`. */
  readonly "~readField"?: Read<A>;
}

function toError({ problems }: Failed): DecodeError {
  return new DecodeError(
    problems.slice(0, MAX_ISSUES).map(({ steps, message, discreet }) => {
      const issue: DecodeIssue = { path: steps.reverse(), message };
      if (discreet !== undefined) discreetly.set(issue, discreet);
      return issue;
    }),
  );
}

export function decoderFrom<A>(read: Read<A>, readField?: Read<A>): Decoder<A> {
  const decode = (input: unknown): Either<DecodeError, A> => {
    try {
      const result = read(input);
      return result instanceof Failed ? left(toError(result)) : right(result);
    } catch (error) {
      if (error instanceof NestingError) return left(toError(failed(error.message)));
      throw error;
    }
  };
  // Not enumerable, so a copy with another `decode` does not keep them.
  return Object.freeze(
    Object.defineProperties({ decode }, { "~read": { value: read }, "~readField": { value: readField } }),
  );
}

/** Call it on first use and not while building: a recursive type's decoder is not finished until then. */
export function readerOf<A>(decoder: Decoder<A> & Readers<A>, asField: boolean = false): Read<A> {
  const own = (asField && decoder["~readField"]) || decoder["~read"];
  const adapt = ({ issues }: DecodeError): Failed =>
    new Failed(
      issues.map((issue) => ({
        steps: [...issue.path].reverse(),
        message: issue.message,
        discreet: discreetly.get(issue),
      })),
    );
  return own ?? ((input) => decoder.decode(input).getOrElse(adapt));
}

/** A reader that looks up the decoder's own on first use. */
export function lazyReader<A>(decoder: Decoder<A>): Read<A> {
  let read: Read<A> | undefined;
  return (input) => (read ??= readerOf(decoder))(input);
}

/** Reads, and goes on with the value. */
export function readThen<A, B>(read: Read<A>, next: (value: A) => B | Failed): Read<B> {
  return (input) => {
    const result = read(input);
    return result instanceof Failed ? result : next(result);
  };
}

/** Reads each item, and gathers the problems of all. */
export function readEach<Item, A>(
  items: readonly Item[],
  read: (item: Item, at: number) => A | Failed,
  stepTo?: (at: number) => PropertyKey,
): A[] | Failed {
  const values: A[] = [];
  let failure: Failed | undefined;
  for (let at = 0; at < items.length && !failure?.full; at++) {
    const result = read(items[at]!, at);
    if (result instanceof Failed) failure = result.under(stepTo ? stepTo(at) : at, failure);
    else values.push(result);
  }
  return failure ?? values;
}

/** A plain dictionary as it is, a native `Map` with string keys as a dictionary, and nothing else. */
export function readRecord(input: unknown): Readonly<Record<string, unknown>> | Failed {
  if (
    typeof input === "object" &&
    input !== null &&
    (Object.getPrototypeOf(input) === Object.prototype || sortOf(input) === "object")
  ) {
    // Cast boundary, by `any`: every field of an object is at least `unknown`.
    return Object(input);
  }
  if (!(input instanceof Map)) return expected("an object", input);
  return [...input.keys()].every((name) => typeof name === "string")
    ? Object.fromEntries(input)
    : failed("Expected a Map with string keys");
}
