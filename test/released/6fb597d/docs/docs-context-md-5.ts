import { Context, namedKey } from "kindred-ts";

const token = namedKey("token").of<string>();
const user = namedKey("user").of<{ name: string }>();

const greet = (context: Context<typeof user>) => `Hello, ${context.get(user).name}`;
greet(Context.empty().set(user, { name: "Ada" })); // => 'Hello, Ada'

// @ts-expect-error Key 'user' is not in this context
Context.empty().get(user);
const both = Context.empty().set(token, "open sesame").set(user, { name: "Ada" });
greet(both); // => 'Hello, Ada'
both.omit(user).has(user); // => false
