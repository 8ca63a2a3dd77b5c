import { hasInstance } from "../support/error-class.js";

/** What went wrong with a service: it failed to open or to close, or the start was aborted before it had opened. */
export type ServiceProblem = "open" | "close" | "aborted";

/** One failure that a `ServiceError` lists. */
export interface ServiceFailure {
  /** The service's token, as it prints. */
  readonly service: string;
  /** Whether it failed in opening, in closing, or by an abort. */
  readonly problem: ServiceProblem;
  /** What its function threw, or the reason of the signal. */
  readonly error: unknown;
}

const PHRASES = { open: "failed to open", close: "failed to close", aborted: "was aborted before it opened" };

/**
 * The rejection of a failed `start` or `close`. `service`, `problem` and `cause` describe the first failure.
 * `failures` has all of them in order, and `errors` has what each one threw.
 */
export class ServiceError extends AggregateError {
  /** @internal */
  static readonly "~error" = "ServiceError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "ServiceError";
  /** The token of the first service that failed, as it prints. */
  readonly service: string;
  /** Whether the first failure was in opening, in closing, or an abort. */
  readonly problem: ServiceProblem;
  /** Every failure in order, such as a failed `open` and then a `close` that failed in the clean-up. */
  readonly failures: readonly ServiceFailure[];

  constructor(failures: readonly ServiceFailure[]) {
    const first = failures[0]!;
    const message = failures.map(({ service, problem }) => `Service '${service}' ${PHRASES[problem]}`).join(". ");
    super(
      failures.map(({ error }) => error),
      message,
      { cause: first.error },
    );
    this.service = first.service;
    this.problem = first.problem;
    this.failures = failures;
  }
}
