import { Context, middleware, namedKey, pipeline } from "kindred-ts";

const token = namedKey("token").of<string>();
const user = namedKey("user").of<{ name: string }>();

const greet = (context: Context<typeof user>) => `Hello, ${context.get(user).name}`;
greet(Context.empty().set(user, { name: "Ada" })); // => 'Hello, Ada'

// @ts-expect-error Key 'user' is not in this context
Context.empty().get(user);
const authenticate = middleware({ needs: [token], adds: [user] }, async (context) =>
  context.get(token) === "open sesame" ? context.set(user, { name: "Ada" }) : { answer: "Who are you?" },
);

const start = pipeline<typeof token, string>();
const route = start.use(authenticate).handle(greet);
await route(Context.empty().set(token, "open sesame")); // => 'Hello, Ada'
await route(Context.empty().set(token, "guess")); // => 'Who are you?'

// @ts-expect-error Key 'user' is not in this context
start.handle(greet);
