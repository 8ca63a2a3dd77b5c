import { Task } from "kindred-ts";
import { TimeoutError } from "kindred-ts";
await Task.sleep(60_000).timeout(5).run(); // throws TimeoutError: A task did not end within 5 ms
   
export {};
