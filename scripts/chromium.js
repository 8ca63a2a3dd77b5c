import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The first of these programs that is on the PATH. */
export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/**
 * Gives `use` a blank page in the installed Chromium. The argument `chromium` is playwright-core's export of that name.
 */
export async function inChromium(chromium, use) {
  const executablePath = process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");
  if (executablePath === undefined)
    throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM to its path.");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--js-flags=--expose-gc",
  ];
  const browser = await chromium.launch({ executablePath, args });
  try {
    return await use(await browser.newPage());
  } finally {
    await browser.close();
  }
}
