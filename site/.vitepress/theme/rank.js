// Orders the results of a search. A result is one section of a page, and its `id` is that section's address.

/** @typedef {{ id: string, title: string, score: number }} Result */

/** Only the words, between spaces: `Key 'user' is` gives ` Key user is `. Titles are HTML. */
const wordsOf = (text) => ` ${(text.replace(/&(\w+|#x?\w+);/g, " ").match(/[\p{L}\p{N}]+/gu) ?? []).join(" ")} `;

const isRemedy = ({ id }) => id.includes("/docs/errors.html#");
const isReference = ({ id }) => id.includes("/api/");

/**
 * Where a message last quotes a heading of the page of errors, and the length of the heading's words. Any message that
 * has the two parts of `Key '…' is not in this context`, in that order, quotes it. For any other, this is `undefined`.
 */
function quotation(heading, message) {
  const parts = heading.split("…").map((part) => wordsOf(part).trim());
  const found = new RegExp(`^.* ${parts.filter(Boolean).join(" (.* )?")} `).exec(message);
  return found ? { length: parts.join("").length, end: found[0].length } : undefined;
}

/**
 * The remedies whose headings a pasted error quotes. The compiler goes from the general to the particular, as in
 * "No overload matches this call. … No given Decoder<URL>", so the heading that ends latest comes first.
 */
function remediesFor(query, results) {
  const message = wordsOf(query);
  return results
    .filter((result) => isRemedy(result) && result.titles.length > 1)
    .map((result) => ({ result, ...quotation(result.title, message) }))
    .filter(({ length }) => length)
    .sort((one, other) => other.end - one.end || other.length - one.length)
    .map(({ result }) => result);
}

/** The reference's sections for the name that was typed: `retry` and `Task.retry` both find that method of `Task`. */
function namesakes(query, results) {
  const name = query.trim().replace(/\(\)$/, "");
  const pathOf = ({ title, titles }) => (title.includes(".") || titles.length === 0 ? title : `${titles[0]}.${title}`);
  const fits = (path, wanted) => path === wanted || path.endsWith(`.${wanted}`);
  const named = results.filter((each) => isReference(each) && fits(pathOf(each).toLowerCase(), name.toLowerCase()));
  // `Key` comes before `key` where that was typed, a page before a member, and `Task` before `TaskEither`.
  const distance = (each) => 2 * !fits(pathOf(each), name) + (each.titles.length > 0);
  return named.sort((one, other) => distance(one) - distance(other) || pathOf(one).length - pathOf(other).length);
}

/** The manual answers most questions, so it outranks the reference and the examples, and those the course. */
const boostDocument = (id) => (/\/docs\/(?!performance|holes)/.test(id) ? 3 : id.includes("/type-tests/") ? 0.5 : 1);

/** Many types have a `map`. The rest of them are listed after the manual's sections. */
const mostNamesakes = 5;

/**
 * First the remedy for a pasted compiler error, or the export or member of that very name. Then the sections that have
 * every word, and last those that have some.
 * @param {{ search: (query: string, options: object) => Result[] }} index
 * @param {string} query
 * @returns {Result[]}
 */
export function rank(index, query) {
  // Guessing at each word of a long text is slow, and finds only noise.
  const isLong = wordsOf(query).split(" ").length > 8;
  // A word of two letters, such as "DI", is taken whole: it starts too many others.
  const guesses = isLong ? { fuzzy: false, prefix: false } : { prefix: (word) => word.length > 2 };
  const options = { boostDocument, ...guesses };
  const [some, every] = ["OR", "AND"].map((combineWith) => index.search(query, { ...options, combineWith }));
  const ordered = [...remediesFor(query, some), ...namesakes(query, every).slice(0, mostNamesakes), ...every, ...some];
  return [...new Map(ordered.map((result) => [result.id, result])).values()];
}
