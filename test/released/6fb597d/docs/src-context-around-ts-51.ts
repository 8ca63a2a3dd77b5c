import { typeArg } from "kindred-ts";
import { around } from "kindred-ts";
import { Context } from "kindred-ts";
import { pipeline } from "kindred-ts";
const loud = around({ answer: typeArg<string>() }, async (context, next) => {
  const { answer } = await next(context);
  return { answer: answer.toUpperCase() };
});
await pipeline<never, string>().use(loud).handle(() => "hello")(Context.empty()); // => 'HELLO'
 
export {};
