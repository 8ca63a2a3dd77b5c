/*
# Complete a pipeline

Grade: medium

The handler needs a locale. Write the step `localise`, which needs the user and adds the locale that `localeOf` gives.
Put the steps in an order that works.
*/
import { Context, middleware, namedKey, pipeline } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

const user = namedKey("user").of<string>();
const locale = namedKey("locale").of<string>();

const localeOf = (name: string) => (name === "Ada" ? "en" : "fr");
const signIn = middleware({ adds: [user] }, (context) => context.set(user, "Ada"));
const handler = (context: Context<typeof locale>) => context.get(locale);

// ---- Your part ----

const localise = TODO;

const route = pipeline<never, string>().use(localise).use(signIn).handle(handler);

// ---- Checks: leave these as they are ----

expectTypeOf(route).toEqualTypeOf<(start: Context) => Promise<string>>();
const signedIn = pipeline<typeof user, string>().use(localise).handle(handler);
// @ts-expect-error Key 'user' is not in this context
pipeline<never, string>().use(localise);

expect(await route(Context.empty())).toEqual("en");
expect(await signedIn(Context.empty().set(user, "Blaise"))).toEqual("fr");
