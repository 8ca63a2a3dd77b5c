// `compiled` where code may not be generated: in Node with that switched off, and in Chromium under a Content Security
// Policy. Each is tried both ways, to show that the ban is what makes the difference.
import { chromium } from "playwright-core";
import { inChromium } from "../scripts/chromium.js";
import { execute } from "./execute.js";
import { serving } from "./server.js";

/** Prints whether a decoder was generated, and what it and an `Eq` give. */
const programAt = (root) => `
  import { Arr, Decoder, Eq, Int, struct } from "${root}dist/index.js";
  import { compiled } from "${root}dist/compiled/index.js";
  const Row = struct("Row", { cells: Arr(Int) });
  const { decode } = compiled.summon(Decoder(Row));
  const same = compiled.summon(Eq(Row)).equals({ cells: [1] }, { cells: [1] });
  console.log([/\\bc\\d/.test(decode), decode({ cells: [1] }).value.cells, decode({ cells: [""] }).error.message, same].join("; "));`;

function outcome(name, isGenerated, output) {
  const expected = `${isGenerated}; 1; cells[0]: Expected an integer, got string; true`;
  return { name, state: output.trim() === expected ? "passed" : "failed", detail: output };
}

async function inNode(flags) {
  const { output } = await execute(process.execPath, [...flags, "--input-type=module", "-e", programAt("./")]);
  return outcome(`node ${flags.join()}`, flags.length === 0, output);
}

async function inPage(page, address, policy) {
  const headers = { "content-security-policy": policy };
  await page.route("**/app", (route) =>
    route.fulfill({ contentType: "text/html", headers, body: '<script type="module" src="/app.js"></script>' }),
  );
  await page.route("**/app.js", (route) => route.fulfill({ contentType: "text/javascript", body: programAt("/") }));
  const printed = page.waitForEvent("console", (message) => message.type() === "log");
  await page.goto(`${address}app`);
  return outcome(`Chromium with ${policy}`, policy.includes("unsafe-eval"), (await printed).text());
}

export const forbidden = {
  name: "forbidden",
  run: () =>
    serving((address) =>
      inChromium(chromium, async (page) => {
        const outcomes = [await inNode([]), await inNode(["--disallow-code-generation-from-strings"])];
        for (const policy of ["script-src 'self' 'unsafe-eval'", "script-src 'self'"])
          outcomes.push(await inPage(page, address, policy));
        return { version: "code generation", outcomes };
      }),
    ),
};
