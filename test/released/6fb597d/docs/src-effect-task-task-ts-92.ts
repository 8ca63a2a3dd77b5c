import { Task } from "kindred-ts";
let tries = 0;
const flaky = Task.defer(() => (++tries < 3 ? Task.fail("busy") : Task.pure(tries)));
await flaky.retry({ times: 5, delay: (retry) => 2 ** retry, when: (error) => error === "busy" }).run(); // => 3
   
export {};
