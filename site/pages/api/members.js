// The members of a thing: those of its value, such as `Task.race`, and those of its type, such as `task.retry`.
import ts from "typescript";
import { commentOn } from "./comments.js";
import { checker, sourceOf } from "./exports.js";
import { thingOf } from "./things.js";

/**
 * @typedef {import("./things.js").Thing} Thing
 * @typedef {object} Member
 * @property {string} name
 * @property {string} title `Task.race` for a member of the value, and `retry` for one of the type.
 * @property {boolean} isStatic
 * @property {ts.Symbol} symbol
 * @property {ts.Declaration[]} declarations
 * @property {import("./comments.js").Comment} comment
 * @property {Thing | undefined} inheritedFrom Another thing, whose page describes it.
 */

const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

/**
 * Whether an interface is a kind, such as `ArrayK`. Its declaration shows all that it adds, which is its `type`.
 * @type {(symbol: ts.Symbol) => boolean}
 */
export const isKind = ({ members, declarations: [first] }) =>
  first.heritageClauses !== undefined && /\bthis\["arg/.test(members?.get("type")?.valueDeclaration.getText() ?? "");

/** Names that start with `~` exist only for the checker, but for Standard Schema's. Symbols serve the language. */
function isShown({ name, declarations: [first] = [] }) {
  if (first === undefined || !sourceOf(first) || ts.getCombinedModifierFlags(first) & hidden) return false;
  // The `name` of an error is that of its class.
  if (name === "name" && first.initializer) return false;
  return /^([a-z]|~standard$|__@(async)?(iterator|dispose)@)/i.test(name) && name !== "prototype";
}

/** The class, interface or alias that a member is written in. */
function containerOf(node) {
  const statement = ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent));
  return statement.name && checker.getSymbolAtLocation(statement.name);
}

/** A member with no comment has that of the member which it overrides or implements. */
function commentOf(symbol) {
  const own = symbol.declarations.map(commentOn).find(({ text }) => text);
  // Every object inherits a comment on `toString` from the standard library.
  if (own || symbol.name === "toString") return own ?? commentOn(symbol.declarations[0]);
  const text = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  return { text, summary: text.split("\n\n")[0].replaceAll("\n", " "), example: undefined };
}

/** Whether a thing's type has its members listed. An alias or a kind is shown whole instead. */
const hasMembers = ({ symbol, parts }) =>
  parts.some(({ role }) => role === "type") ||
  (!!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) && !isKind(symbol));

function membersOfType(thing, type, isStatic) {
  return checker
    .getPropertiesOfType(type)
    .filter(isShown)
    .map((symbol) => {
      const name = checker.symbolToString(symbol).replaceAll('"', "");
      const owner = thingOf(containerOf(symbol.declarations[0]));
      return {
        name,
        title: isStatic ? `${thing.name}.${name}` : name,
        isStatic,
        symbol,
        declarations: symbol.declarations,
        comment: commentOf(symbol),
        inheritedFrom: owner !== thing && owner && hasMembers(owner) ? owner : undefined,
      };
    });
}

/** The fields that only some cases of a union have, such as the `value` of a `Some`, are shown with the case. */
function instanceMembers(thing) {
  if (!hasMembers(thing)) return [];
  const members = membersOfType(thing, checker.getDeclaredTypeOfSymbol(thing.symbol), false);
  const cases = thing.parts.filter(({ role }) => role === "case").map(({ symbol }) => symbol);
  return members.filter(({ declarations }) => !cases.includes(containerOf(declarations[0])));
}

/** @type {(thing: Thing) => Member[]} */
export function membersOf(thing) {
  const statics = thing.isValue ? membersOfType(thing, checker.getTypeOfSymbol(thing.symbol), true) : [];
  return [...statics, ...instanceMembers(thing)];
}
