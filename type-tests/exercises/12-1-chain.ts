/*
# Chain two steps that can fail

Grade: easy

`start` reads a port and listens on it, but its result is nested. Make it flat.
*/
import { Either } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

const readPort = (text: string): Either<"bad port", number> =>
  /^\d+$/.test(text) ? Either.right(Number(text)) : Either.left("bad port");
const listen = (port: number): Either<"port in use", string> =>
  port === 80 ? Either.left("port in use") : Either.right(`localhost:${port}`);

// ---- Your part ----

const start = (text: string) => readPort(text).map(listen);

// ---- Checks: leave these as they are ----

expectTypeOf(start("80")).toEqualTypeOf<Either<"bad port" | "port in use", string>>();

expect(start("8080")).toEqual(Either.right("localhost:8080"));
expect(start("80")).toEqual(Either.left("port in use"));
expect(start("eighty")).toEqual(Either.left("bad port"));
