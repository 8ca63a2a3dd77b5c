// Doc comments, as the parts that a page shows.
import ts from "typescript";
import { tagOn } from "./exports.js";

/**
 * @typedef {object} Comment
 * @property {string} text Markdown, with each `{@link Some}` left as it is written.
 * @property {string} summary The first paragraph, on one line.
 * @property {string | undefined} example
 */

/** The lines of an `@example` as they are written. The compiler would end it at an `@ts-expect-error`. */
function exampleIn(doc) {
  const [, lines] = /@example\n([^]*?)\*\/$/.exec(doc.getText()) ?? [];
  return lines?.replace(/^ *\* ?/gm, "").trim();
}

/**
 * The comment on one declaration. Its `text` is empty if there is none.
 * @type {(node: ts.Node) => Comment}
 */
export function commentOn(node) {
  const doc = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  const text = (ts.getTextOfJSDocComment(doc?.comment) ?? "").trim();
  return { text, summary: text.split("\n\n")[0].replaceAll("\n", " "), example: doc && exampleIn(doc) };
}

/**
 * Whether a type is tagged `@inferred`: it is exported so that a declaration file can name it, and nobody writes it.
 * @type {(symbol: ts.Symbol) => boolean}
 */
export const isInferred = (symbol) => symbol.declarations.some((node) => tagOn(node, "inferred"));
