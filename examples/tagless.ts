// The shop under `Task`, with its stock in real files. Its test runs the same program under `State`.
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Task, type TaskK } from "kindred-ts";
import { checkOut, type Shop } from "./tagless/shop.ts";

const shopIn = (folder: string): Shop<TaskK> => ({
  stockOf: (item) => Task.from((signal) => readFile(join(folder, item), { encoding: "utf8", signal })).map(Number),
  setStock: (item, count) => Task.from(() => writeFile(join(folder, item), String(count))),
  notify: (message) => Task.from(() => console.log(message)),
});

const program = Task.bracket(
  Task.from(() => mkdtemp(join(tmpdir(), "shop-"))),
  (folder) =>
    shopIn(folder)
      .setStock("tea", 2)
      .flatMap(() => checkOut(Task.monad, shopIn(folder), ["tea", "tea", "tea"])),
  (folder) => Task.from(() => rm(folder, { recursive: true })),
);

console.log(await program.run());
