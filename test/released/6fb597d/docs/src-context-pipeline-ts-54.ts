import { Context } from "kindred-ts";
import { middleware } from "kindred-ts";
import { namedKey } from "kindred-ts";
import { pipeline } from "kindred-ts";
const [name, greeting] = [namedKey("name").of<string>(), namedKey("greeting").of<string>()];
const greet = middleware({ needs: [name], adds: [greeting] }, (context) => context.set(greeting, `Hello, ${context.get(name)}`));
const route = pipeline<typeof name, string>().use(greet).handle((context) => context.get(greeting));
await route(Context.empty().set(name, "Ada")); // => 'Hello, Ada'
 
export {};
