// Gathers the exports into things, each of which gets one page. The thing `Option` is the type and the value of that
// name, with `OptionCompanion`, `OptionValue`, `Some`, `None` and `OptionK`.
import ts from "typescript";
import { commentOn, isInferred } from "./comments.js";
import { checker, exported, resolved, sourceOf } from "./exports.js";

/**
 * @typedef {import("./exports.js").Export} Export
 * @typedef {Export & { role: "companion" | "type" | "case" | "kind" }} Part An export that another's page shows.
 * @typedef {Export & Gathered} Thing
 * @typedef {object} Gathered
 * @property {Part[]} parts
 * @property {import("./comments.js").Comment[]} comments Those of its type, then of its value, then of its parts.
 * @property {string} summary
 * @property {boolean} isInferred
 * @property {string} source
 * @property {string} page
 */

const exportOf = new Map(exported.toReversed().map((each) => [each.symbol, each]));
const named = (type) =>
  type && ts.isTypeReferenceNode(type) ? exportOf.get(resolved(checker.getSymbolAtLocation(type.typeName))) : undefined;
const aliased = ({ symbol }) => symbol.declarations.find(ts.isTypeAliasDeclaration)?.type;

/** The interface that was declared for one value, as `OptionCompanion` is in `const Option: OptionCompanion`. */
function companionOf({ symbol }) {
  const type = symbol.valueDeclaration?.type;
  const companion = symbol.flags & ts.SymbolFlags.Variable && !type?.typeArguments && named(type);
  return companion && companion.symbol !== symbol && sourceOf(companion.symbol.declarations[0]) === sourceOf(type)
    ? companion
    : undefined;
}

/** The exports that spell out the type of a value's name: `OptionValue`, and then its cases `Some` and `None`. */
function typePartsOf(owner) {
  const type = aliased(owner);
  if (type === undefined) return [];
  if (ts.isUnionTypeNode(type))
    return type.types.flatMap((each) => (named(each) ? { ...named(each), role: "case" } : []));
  const target = named(type);
  return target && !target.isValue ? [{ ...target, role: "type" }, ...typePartsOf(target)] : [];
}

/** What a kind is the kind of: `Option`, for `interface OptionK { type: Option<this["arg"]> }`. */
function subjectOf({ symbol }) {
  const type = symbol.members?.get("type")?.valueDeclaration?.type;
  return type?.getText().includes('this["arg') ? named(type) : undefined;
}

function partsOf(owner) {
  const companion = owner.isValue ? companionOf(owner) : undefined;
  const types = owner.isValue ? typePartsOf(owner) : [];
  const symbols = [owner, ...types].map(({ symbol }) => symbol);
  // `ReaderTK2` is a kind of `ReaderT`, but `DecoderK` is no kind of every type that it mentions.
  const kinds = exported.filter(
    (each) => each.name.startsWith(owner.name) && symbols.includes(subjectOf(each)?.symbol),
  );
  const synonyms = exported.filter(
    (each) => each.symbol === owner.symbol && each !== owner && exportOf.get(each.symbol) === owner,
  );
  return [
    ...(companion ? [{ ...companion, role: "companion" }] : []),
    ...types,
    ...synonyms.map((each) => ({ ...each, role: "type" })),
    ...kinds.map((each) => ({ ...each, role: "kind" })),
  ];
}

/** `key` and `Key` are in different folders, since many file systems would take them for one name. */
const pageFor = (name) => (/^[a-z]/.test(name) ? `api/functions/${name}.md` : `api/${name}.md`);

function toThing(owner, parts) {
  const [first, ...overloads] = owner.symbol.declarations;
  // The comment of `TaskValue` adds to that of `Task`. That of `OptionValue`, which is only an alias, repeats it.
  const speaks = ({ role, symbol }) => role === "companion" || (role === "type" && !aliased({ symbol }));
  const described = [owner, ...parts.filter(speaks)];
  // The comment of a later overload is about that overload alone.
  const declarations = described
    .flatMap(({ symbol }) => symbol.declarations)
    .filter((node) => !(ts.isFunctionDeclaration(node) && overloads.includes(node)));
  const comments = declarations.map(commentOn).filter(({ text, example }) => text || example);
  return {
    ...owner,
    parts,
    comments,
    summary: comments.find(({ summary }) => summary)?.summary ?? "",
    isInferred: isInferred(owner.symbol),
    source: sourceOf(first),
    page: pageFor(owner.name),
  };
}

function gather() {
  const all = exported.map((owner) => ({ owner, parts: partsOf(owner) }));
  const folded = new Set(all.flatMap(({ parts }) => parts.map(({ name }) => name)));
  return all
    .filter(({ owner }) => !folded.has(owner.name))
    .map(({ owner, parts }) => toThing(owner, parts))
    .sort((one, other) => one.name.localeCompare(other.name, "en"));
}

/**
 * In alphabetical order.
 * @type {Thing[]}
 */
export const things = gather();

const bySymbol = new Map(things.flatMap((thing) => [thing, ...thing.parts].map(({ symbol }) => [symbol, thing])));

/**
 * The thing whose page shows a symbol, if the symbol is exported.
 * @type {(symbol?: ts.Symbol) => Thing | undefined}
 */
export const thingOf = (symbol) => bySymbol.get(resolved(symbol));

/**
 * The things that some declarations mention, in order and without repeats. With a `depth`, it also looks that many
 * levels into the types that they mention and that are not exported.
 * @type {(nodes: readonly ts.Node[], depth?: number) => Thing[]}
 */
export function mentionedIn(nodes, depth = 0) {
  const found = new Set();
  function visit(node, left) {
    const name = ts.isExpressionWithTypeArguments(node) ? node.expression : node.typeName;
    const symbol = name && resolved(checker.getSymbolAtLocation(name));
    if (thingOf(symbol)) found.add(thingOf(symbol));
    else if (left > 0) for (const each of symbol?.declarations?.filter(sourceOf) ?? []) visit(each, left - 1);
    if (!node.name?.getText().startsWith('"~')) ts.forEachChild(node, (child) => visit(child, left));
  }
  for (const node of nodes) visit(node, depth);
  return [...found];
}
