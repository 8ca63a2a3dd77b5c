/*
# Wire a mailer

Grade: medium

Declare the service `mailer`. It needs the `Host`, opens with `connect`, and closes with `quit`.
*/
import { given, scope, service, Service, typeToken } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Mailer {
  readonly quit: () => Promise<void>;
}
const events: string[] = [];
async function connect(host: string): Promise<Mailer> {
  events.push(`connect ${host}`);
  return { quit: async () => void events.push("quit") };
}

const Host = typeToken("Host").of<string>();
const Mailer = typeToken("Mailer").of<Mailer>();

// ---- Your part ----

const mailer = service(Mailer, [Host], (host) => connect(host), { close: (opened) => opened.quit() });

// ---- Checks: leave these as they are ----

expectTypeOf(scope(mailer, given(Host, "localhost")).summon(Service(Mailer))).toEqualTypeOf<Service<Mailer>>();
// @ts-expect-error No given Host
scope(mailer).summon(Service(Mailer));

const running = await scope(mailer, given(Host, "mail.example.org")).summon(Service(Mailer)).start();
expect(events).toEqual(["connect mail.example.org"]);
await running.close();
expect(events).toEqual(["connect mail.example.org", "quit"]);

/*
Hint: `service(token, needs, open, { close })`. `open` gets the value of each need.

Starts as:

```ts
const mailer = TODO;
```
*/
