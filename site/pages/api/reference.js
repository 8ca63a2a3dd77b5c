import { write } from "../../paths.js";
import { indexPages } from "./index-pages.js";
import { thingPage } from "./thing-page.js";
import { things } from "./things.js";

/**
 * Writes the reference under `api/`.
 * @returns {Promise<void>}
 */
export async function writeApi() {
  for (const [page, markdown] of indexPages()) write(page, markdown);
  for (const thing of things) write(thing.page, await thingPage(thing));
}
