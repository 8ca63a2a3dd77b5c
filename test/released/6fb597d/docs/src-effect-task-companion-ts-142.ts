import { Task } from "kindred-ts";
await Task.race(Task.sleep(60_000), Task.pure("cached")).run(); // => 'cached'
   
export {};
