// A reader is the function inside one of our decoders. It returns the value itself or a `Failed`, where `decode`
// returns an `Either`. Decoders call each other's readers, so good input allocates no `Either` and no path.
import { left, right, type Either } from "../data/values/either.js";
import { isMap } from "../support/natives.js";
import { sortOf } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { bounded, MAX_ISSUES, untraced, type DecodeError, type DecodeIssue } from "./decode-error.js";
import type { Json } from "./json-type.js";

/** Checks untyped data, such as parsed JSON. It gives a value of type `A`, or every problem with its path. */
export interface Decoder<out A> {
  /** Gives `Right(value)`, or a `Left` that lists what is wrong with the input. */
  readonly decode: (input: unknown) => Either<DecodeError, A>;
}

/** An issue on its way out of nested readers, each of which adds a field or an index to the front of its path. */
interface OpenIssue extends DecodeIssue {
  path: PropertyKey[];
}

/** What a reader gives for bad input. It never leaves this copy of the package, so `instanceof` tells it. */
export class Failed {
  constructor(readonly issues: OpenIssue[]) {}

  get full(): boolean {
    return this.issues.length >= MAX_ISSUES;
  }

  /** Puts these issues under the field or index `key`, and after the `earlier` ones of its siblings. */
  under(key: PropertyKey, earlier?: Failed): Failed {
    for (const issue of this.issues) {
      issue.path = [key, ...issue.path];
      earlier?.issues.push(issue);
    }
    return earlier ?? this;
  }
}

export type Read<A> = (input: unknown) => A | Failed;

export function failed(code: string, message: string, bound?: Json): Failed {
  return new Failed([bound === undefined ? { path: [], message, code } : { path: [], message, code, bound }]);
}

/** A failure with copies of these issues, since `under` changes the issues that it is given. */
export function failedWith(issues: readonly DecodeIssue[]): Failed {
  return new Failed(issues.map((issue) => ({ ...issue, path: [...issue.path] })));
}

/** The failure for an input of the wrong type, or for none. */
export function expected(what: string, input: unknown): Failed {
  const [missing, sort] = [input === undefined, sortOf(input)];
  return failed(
    missing ? "missing" : "type",
    `Expected ${what}, got ${missing ? "nothing" : sort === "object" && isForm(input) ? "a form" : sort}`,
  );
}

/** Each copy of the package has its own symbol. So it calls another copy's decoders by `decode`, as it does users'. */
const READER = Symbol();

/** What our own decoders have besides `decode`. */
export interface OwnDecoder<A> extends Decoder<A> {
  readonly [READER]?: Read<A>;
  /** For an `optional`: the decoder of a struct's field, where absence needs no `null`. */
  readonly "~fieldDecoder"?: Decoder<A> | undefined;
}

/** A `NestingError` as a failure. Any other error is thrown again. */
export function tooDeep(error: unknown): Failed {
  // By name, since a recursive type of another copy of the package throws that copy's class.
  if (fieldOf(error, "name") !== "NestingError") throw error;
  return failed("nesting", String(fieldOf(error, "message")));
}

export const refusal = ({ issues }: Failed): Either<DecodeError, never> => left(untraced(bounded(issues)));

/** Wraps a reader as a public decoder. */
export function decoderFrom<A>(read: Read<A>, fieldDecoder?: Decoder<A>): Decoder<A> {
  const decode = (input: unknown): Either<DecodeError, A> => {
    let result: A | Failed;
    try {
      result = read(input);
    } catch (error) {
      result = tooDeep(error);
    }
    return result instanceof Failed ? refusal(result) : right(result);
  };
  return decoderOf(decode, read, fieldDecoder);
}

/** A decoder whose `decode` does what `read` does. */
export function decoderOf<A>(decode: Decoder<A>["decode"], read: Read<A>, fieldDecoder?: Decoder<A>): Decoder<A> {
  // Not enumerable, so a spread that replaces `decode` does not keep them.
  return Object.freeze(
    Object.defineProperties({ decode }, { [READER]: { value: read }, "~fieldDecoder": { value: fieldDecoder } }),
  );
}

/**
 * The reader inside one of our decoders, or one that calls any other's `decode`. Do not call it while instances are
 * being built, when a recursive type's decoder is unfinished: use `lazyReader`.
 */
export function readerOf<A>(decoder: OwnDecoder<A>): Read<A> {
  return decoder[READER] ?? ((input) => valueOr(decoder.decode(input), ({ issues }) => failedWith(issues)));
}

/** Turns an `Either` into a reader's result. It calls no method, so a structured clone serves too. */
export function valueOr<E, A>(result: Either<E, A>, fail: (error: E) => Failed): A | Failed {
  return result.tag === "right" ? result.value : fail(result.error);
}

/** Whether a decoder is one of ours, and is not still being built, as a recursive type's may be. */
export const isFinished = (decoder: object): boolean => Object.hasOwn(decoder ?? {}, READER);

/** As `readerOf`, but safe while instances are being built: for any decoder but our own, it waits until its first use. */
export function lazyReader<A>(decoder: Decoder<A>): Read<A> {
  if (isFinished(decoder)) return readerOf(decoder);
  let read: Read<A> | undefined;
  return (input) => (read ??= readerOf(decoder))(input);
}

/** A reader that passes the value of `read` to `next`, and a failure straight on. */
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
  keyAt?: (at: number) => PropertyKey,
): A[] | Failed {
  const values: A[] = [];
  let failure: Failed | undefined;
  for (let at = 0; at < items.length && !failure?.full; at++) {
    const result = read(items[at]!, at);
    if (result instanceof Failed) failure = result.under(keyAt ? keyAt(at) : at, failure);
    else values.push(result);
  }
  return failure ?? values;
}

/** A `FormData` or a `URLSearchParams`, by a method that both have, since a polyfill's may have no class name. */
export const isForm = (input: unknown): boolean => typeof fieldOf(input, "getAll") === "function";

export function isRecord(input: unknown): input is Readonly<Record<string, unknown>> {
  return (
    typeof input === "object" &&
    input !== null &&
    (Object.getPrototypeOf(input) === Object.prototype || (sortOf(input) === "object" && !isForm(input)))
  );
}

/** A plain dictionary as it is, a native `Map` with string keys as a dictionary, and nothing else. */
export function readRecord(input: unknown): Readonly<Record<string, unknown>> | Failed {
  if (isRecord(input)) return input;
  if (!isMap(input)) return expected("an object", input);
  // Cast boundary, by `Object.fromEntries`: the keys were just checked to be strings.
  return [...input.keys()].every((name) => typeof name === "string")
    ? Object.fromEntries(input)
    : failed("type", "Expected a Map with string keys");
}
