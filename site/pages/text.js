/**
 * Keeps Vue from reading a `<` in prose as the start of a tag. Code, inline or fenced, is left as it is.
 * @type {(markdown: string) => string}
 */
export const escapeProse = (markdown) =>
  markdown.replace(/(`+)[^]*?\1|</g, (found) => (found === "<" ? "&lt;" : found));

/**
 * Text for HTML, in which nothing is left that could be read as a Markdown link or code.
 * @type {(text: string) => string}
 */
export const escapeHtml = (text) => text.replace(/[&<"`\]\n]/g, (character) => `&#${character.charCodeAt(0)};`);

/** @type {(language: string, code: string) => string} */
export function fenced(language, code) {
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}${language}\n${code.trimEnd()}\n${fence}`;
}

/**
 * Removes the indentation that all the lines share.
 * @type {(lines: string[]) => string[]}
 */
export function dedent(lines) {
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent));
}
