import { entry } from "kindred-ts";
import { Context } from "kindred-ts";
import { middleware } from "kindred-ts";
import { namedKey } from "kindred-ts";
import { pipeline } from "kindred-ts";
const age = namedKey("age").of<number>();
const adults = middleware({ needs: [age] }, (context) => (context.get(age) < 18 ? { answer: "No entry" } : context));
const route = pipeline<typeof age, string>().use(adults).handle(() => "Welcome");
await route(Context.empty().set(age, 12)); // => 'No entry'
 
export {};
