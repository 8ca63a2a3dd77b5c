// Chooses the example and the pages of the manual that a thing's page offers.
import { membersOf } from "./members.js";
import { mentionedIn, things } from "./things.js";
import { blockUsing, sectionsAbout, topOf } from "./usage.js";

/**
 * @typedef {import("./things.js").Thing} Thing
 * @typedef {object} Example
 * @property {string} code
 * @property {import("./usage.js").Section} [section] Where in the manual it is from.
 * @property {boolean} [isWhole] For one from the manual, whether it stands alone.
 * @property {Thing} [lender] Another thing, whose example shows this one in use.
 */

const ownMembers = new Map(things.map((thing) => [thing, membersOf(thing).filter((each) => !each.inheritedFrom)]));
const mentions = new Map(
  things.map((thing) => [
    thing,
    mentionedIn(
      [
        ...[thing, ...thing.parts].flatMap(({ symbol }) => symbol.declarations),
        ...ownMembers.get(thing).flatMap(({ declarations }) => declarations),
      ],
      2,
    ),
  ]),
);

/**
 * The other things whose declarations mention this one. Those of its own file come first, and then of its category.
 * @type {(thing: Thing) => Thing[]}
 */
export function usersOf(thing) {
  const nearness = (other) =>
    4 * (other.source === thing.source) + 2 * (other.category === thing.category) + other.isValue;
  return things
    .filter((other) => other !== thing && mentions.get(other).includes(thing))
    .sort((one, other) => nearness(other) - nearness(one));
}

/** The thing, then its users, then theirs, and last the values that are declared beside it. */
function relativesOf(thing) {
  const found = new Set([thing]);
  // The loop also reaches what is added while it runs.
  for (const each of found) for (const user of usersOf(each)) found.add(user);
  return [...found, ...things.filter(({ source, isValue }) => isValue && source === thing.source)];
}

const memberExample = (members) => members.find(({ comment }) => comment.example)?.comment.example;

/** @returns {Example | undefined} */
function ownExample(thing) {
  const code = thing.comments.find(({ example }) => example)?.example;
  const fromMember = memberExample(ownMembers.get(thing));
  return code ? { code } : (blockUsing(thing) ?? (fromMember && { code: fromMember }));
}

/**
 * The `@example` in a thing's doc comment, or else a block of the manual that uses it, or else a member's `@example`.
 * A type with none borrows the example of what takes or gives it: `RetryPolicy` has that of `Task`'s `retry`.
 * @type {(thing: Thing) => Example | undefined}
 */
export function exampleOf(thing) {
  const own = ownExample(thing);
  if (own || thing.isValue) return own;
  for (const lender of usersOf(thing)) {
    const code = memberExample(ownMembers.get(lender).filter((each) => mentionedIn(each.declarations).includes(thing)));
    if (code) return { code, lender };
  }
  const lender = relativesOf(thing).find(ownExample);
  return lender && { ...ownExample(lender), lender };
}

/**
 * The best section of each of one or two pages of the manual. A type that the manual never names, such as
 * `RetryPolicy`, gets the section of its nearest relative. Failing that, a thing gets the first page of its `@manual` tag.
 * @type {(thing: Thing) => import("./usage.js").Section[]}
 */
export function manualOf(thing) {
  const about = sectionsAbout(thing);
  const best = about.filter(({ file }, at) => about.findIndex((each) => each.file === file) === at);
  const atHome = best.filter(({ file }) => thing.homes.includes(file));
  if (best.length > 0) return (atHome.length > 0 ? atHome : best).slice(0, 2);
  const nearest = (thing.isValue ? [] : relativesOf(thing))
    .flatMap(sectionsAbout)
    .find(({ file }) => thing.homes.includes(file));
  return [nearest ?? topOf(thing.homes[0])].filter(Boolean);
}
