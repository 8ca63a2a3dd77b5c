/*
# Wire a mailer

Grade: medium

Declare the service `mailer`. It needs the `Host`, opens with `connect`, and closes with `quit`.
*/
import { given, scope, service, Service, typeToken } from "kindred-ts";
import { expectTypeOf, valueOf } from "../lesson.js";

interface Mailer {
  readonly quit: () => Promise<void>;
}
const connect = valueOf<(host: string) => Promise<Mailer>>();

const Host = typeToken("Host").of<string>();
const Mailer = typeToken("Mailer").of<Mailer>();

// ---- Your part ----

const mailer = TODO;

// ---- Checks: leave these as they are ----

expectTypeOf(scope(mailer, given(Host, "localhost")).summon(Service(Mailer))).toEqualTypeOf<Service<Mailer>>();
// @ts-expect-error No given Host
scope(mailer).summon(Service(Mailer));
