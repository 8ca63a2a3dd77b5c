/** The longest error that is shown whole, in characters. */
const longest = 400;

/**
 * The lines of a long error that stay in view: the first, and the one that holds `quote`.
 * `undefined` means that the error is short enough to show whole, or that no line would be left out.
 * @param {string} message
 * @param {string} [quote]
 * @returns {string | undefined}
 */
export function excerptOf(message, quote) {
  const lines = message.split("\n");
  // "No overload matches this call." tells nothing, so the first overload's own error follows it.
  const opening = message.startsWith("No overload") ? 3 : 1;
  const quoted = quote === undefined ? -1 : lines.findIndex((line) => line.includes(quote));
  const kept = lines.filter((_, index) => index < opening || index === quoted);
  return message.length > longest && kept.length < lines.length ? kept.join("\n") : undefined;
}
