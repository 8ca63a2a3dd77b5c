// What the reference's pages share.
import { escapeProse } from "../text.js";
import { things } from "./things.js";

/** The list of the types that a user meets in hovers, and does not write. */
export const inferredPage = "api/inferred.md";
export const inferredTitle = "Inferred types";

/** @type {(thing: import("./things.js").Thing, name?: string) => string} */
export const linkTo = (thing, name = thing.name) => `[\`${name}\`](/${thing.page})`;

/**
 * A doc comment as Markdown: `{@link Some}` becomes a link to the page that shows `Some`.
 * @type {(text: string) => string}
 */
export const prose = (text) =>
  escapeProse(text).replace(/\{@link (\w+) ?\}/g, (_, name) => {
    const thing = things.find((each) => [each, ...each.parts].some((part) => part.name === name));
    return thing ? linkTo(thing, name) : `\`${name}\``;
  });
