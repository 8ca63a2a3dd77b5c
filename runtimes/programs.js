import { execute } from "./execute.js";
import { locate } from "./locate.js";

function runtime(description) {
  return {
    name: description.name,
    async run(bundles) {
      const { path, version } = await locate(description);
      const runs = [];
      for (const bundle of bundles) runs.push(await execute(path, [...description.args, bundle]));
      return { version, runs };
    },
  };
}

/** The runtimes that are started from a command line. Each bundle runs in a process of its own. */
export const programs = [
  ...[20, 22, 24].map((major) =>
    runtime({ name: `node-${major}`, program: "node", major, conda: `nodejs=${major}`, args: ["--expose-gc"] }),
  ),
  // Bun gets no `gc`. Its collector keeps whatever a stale word on the stack points at, so a test of leaks fails at random.
  runtime({ name: "bun", program: "bun", conda: "bun", args: ["--no-install"] }),
  runtime({
    name: "deno",
    program: "deno",
    conda: "deno",
    args: ["run", "--v8-flags=--expose-gc", "--no-lock", "--allow-env", "--allow-read=.", "--allow-net=127.0.0.1"],
  }),
];
