import { Task } from "kindred-ts";
await Task.from(async () => 20).map((n) => n + 1).run(); // => 21
   
export {};
