/*
# Ask for the keys that you read

Grade: easy

`welcome` reads two keys, and its parameter promises none. Say what it needs.
*/
import { Context, namedKey } from "kindred-ts";
import { expect } from "../lesson.js";

const user = namedKey("user").of<string>();
const locale = namedKey("locale").of<string>();

// ---- Your part ----

const welcome = (context: Context) => `${context.get(locale)}: ${context.get(user)}`;

// ---- Checks: leave these as they are ----

const signedIn = Context.empty().set(user, "Ada");

expect(welcome(signedIn.set(locale, "en"))).toEqual("en: Ada");
// @ts-expect-error is not assignable to parameter of type
welcome(signedIn);
// @ts-expect-error is not assignable to parameter of type
welcome(Context.empty().set(locale, "en"));
