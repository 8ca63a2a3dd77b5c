// One audit log, written for two readers. The code that formats it is the same; a scope decides what is hidden.
import { Arr, given, Int, Option, Ord, Pair, rule, scope, Show, Str, typeToken } from "kindred-ts";

interface Email {
  readonly address: string;
}

// The type carries its everyday instances, so no caller imports them.
const Email = typeToken("Email")
  .of<Email>()
  .with((Email) => [
    given(Show(Email), { show: (email) => email.address }),
    given(
      Ord(Email),
      Ord.contramap(Str.ord, (email: Email) => email.address.toLowerCase()),
    ),
  ]);

/** Who signed in, and the ports that they opened, if that is known. */
const SignIn = Pair(Email, Option(Arr(Int)));

// A context bound: this works for any type that can be shown and ordered.
function report<T>(ops: Show<T> & Ord<T>, items: readonly T[]): string {
  return Ord.sort(ops, items)
    .map((item) => `  ${ops.show(item)}`)
    .join("\n");
}

const staff = scope(
  rule(Show(Arr(Int)), [Show(Int)], (port) => ({ show: (ports) => ports.map((each) => port.show(each)).join("/") })),
);
const everyone = staff.extend(given(Show(Email), { show: ({ address }) => address.replace(/(?<=.).*@/, "***@") }));

const signIns = [
  [{ address: "ops@example.org" }, Option.some([22, 443])],
  [{ address: "Billing@example.org" }, Option.none],
] as const;

console.log(`For staff:\n${report(staff.summonAll(Show(SignIn), Ord(SignIn)), signIns)}`);
console.log(`For everyone:\n${report(everyone.summonAll(Show(SignIn), Ord(SignIn)), signIns)}`);
console.log(everyone.explain(Show(SignIn)));
