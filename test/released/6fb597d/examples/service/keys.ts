// The keys of a request's context. Each step and handler names the few that it needs.
import type { PGlite, Transaction } from "@electric-sql/pglite";
import { namedKey } from "kindred-ts";

export interface Incoming {
  readonly method: string;
  readonly path: string;
  readonly query: URLSearchParams;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: unknown;
}

export interface Reply {
  readonly status: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body: unknown;
}

export type Log = (entry: Readonly<Record<string, unknown>>) => void;

export interface Payments {
  /** Rejects if the payment is refused. */
  readonly charge: (customerId: number, cents: number) => Promise<void>;
}

// Services, which all requests share.
export const database = namedKey("database").of<PGlite>();
export const log = namedKey("log").of<Log>();
export const payments = namedKey("payments").of<Payments>();

// What belongs to one request.
export const request = namedKey("request").of<Incoming>();
export const requestId = namedKey("requestId").of<string>();
export const tx = namedKey("tx").of<Transaction>();
export const customer = namedKey("customer").of<{ readonly id: number; readonly name: string }>();
