import { Task } from "kindred-ts";
const log: string[] = [];
const release = (name: string, exit: { tag: string }) => Task.from(() => log.push(`${name}: ${exit.tag}`));
await Task.bracketCase(Task.pure("order"), () => Task.fail("no stock"), release).attempt().run();
log; // => [ 'order: failure' ]
   
export {};
