// Names for definitions. Each is legal as an OpenAPI component. Tools gather the definitions of several documents into
// one map, so a name that could stand for two types gets a hash, which does not depend on the rest of the document.
import { getOrMake } from "../support/get-or-make.js";
import { refsIn, replaceRefs, type Definition, type Definitions } from "./schema-graph.js";

export const isLegalName = (name: string): boolean => /^[\w.-]+$/.test(name);

/** FNV-1a, as eight hex digits. Unlike `hashText`, it is the same in every process. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** A definition, with its references taken out of its text. */
interface Node extends Definition {
  readonly text: string;
  readonly refs: readonly string[];
}

/** Maps each reference to the first one whose definition has the same name and, at every depth, the same schema. */
function firstOfEqual(nodes: ReadonlyMap<string, Node>): Map<string, string> {
  const groupBy = (refs: Iterable<string>, keyOf: (node: Node) => string): string[][] => {
    const groups = new Map<string, string[]>();
    for (const ref of refs) getOrMake(groups, keyOf(nodes.get(ref)!), () => []).push(ref);
    return [...groups.values()];
  };
  const users = new Map<string, string[]>();
  for (const [user, { refs }] of nodes) for (const ref of refs) getOrMake(users, ref, () => []).push(user);
  // Starts with groups of equal text, and splits a group while its members refer to different groups. After a split,
  // the loop also visits the groups of those that refer to a member which moved.
  const waiting = new Set(groupBy(nodes.keys(), ({ text }) => text));
  const groupOf = new Map([...waiting].flatMap((group) => group.map((ref) => [ref, group] as const)));
  for (const group of waiting) {
    waiting.delete(group);
    const parts = groupBy(group, ({ refs }) => refs.map((ref) => groupOf.get(ref)![0]).join());
    if (parts.length === 1) continue;
    for (const part of parts) for (const ref of part) groupOf.set(ref, part);
    for (const ref of group) for (const user of users.get(ref) ?? []) waiting.add(groupOf.get(user)!);
  }
  return new Map(Array.from(nodes.keys(), (ref) => [ref, groupOf.get(ref)![0]!]));
}

/** A hash of a definition and of all that it refers to. */
function contentHash(start: string, nodes: ReadonlyMap<string, Node>, first: ReadonlyMap<string, string>): string {
  // The loop also visits the references that it adds.
  const positions = new Map([[start, 0]]);
  let hash = "";
  for (const ref of positions.keys()) {
    const { text, refs } = nodes.get(ref)!;
    const targets = refs.map((each) => first.get(each)!);
    for (const target of targets) if (!positions.has(target)) positions.set(target, positions.size);
    hash = digest(hash + text + targets.map((target) => positions.get(target)).join());
  }
  return hash;
}

/**
 * The name that a definition gets if no other wants it.
 *
 * - `User` stays, and `Page<User>` is `Page_User`.
 * - `Größe` and `Page<Tuple<A, B>>` lose something in that spelling, so a hash of the name follows.
 * - `Page<Constrained<string>>` does not say which limits it has, so a hash of the schema follows.
 */
function preferredName({ name, of }: Definition, hashOfContent: () => string): string {
  const letters = name.normalize("NFKD").replace(/\p{M}/gu, "");
  const stem = isLegalName(name) ? name : letters.replace(/[^\w.-]+/g, "_").replace(/^_|_$/g, "") || "Type";
  if (of === "variant" || /\b(Constrained|Default)</.test(name)) return `${stem}-${hashOfContent()}`;
  const isFaithful =
    isLegalName(name) || (/^[a-z\d.-]+<([a-z\d.<>-]|, )+$/i.test(name) && !/\b(Tuple|OneOf)</.test(name));
  return (isFaithful ? stem : `${stem}-${digest(name)}`) + (of === "decoded" ? "-decoded" : "");
}

/**
 * The name of each definition, by its reference. Equal definitions get one name. `chosen` has the names that the caller
 * gave out, each with the reference that it is for, if any.
 */
export function nameDefinitions(
  definitions: Definitions,
  chosen: ReadonlyMap<string, string | undefined> = new Map(),
): Map<string, string> {
  const nodes = new Map<string, Node>();
  // JSON forms come first, so that a decoded form which is no different takes the plain name.
  const inOrder = [...definitions].sort(([, a], [, b]) => Number(b.of === "json") - Number(a.of === "json"));
  for (const [ref, definition] of inOrder) {
    const { name, body } = definition;
    const text = JSON.stringify([name, replaceRefs(body, definitions, () => "")]);
    nodes.set(ref, { ...definition, text, refs: refsIn(body, definitions) });
  }
  const first = firstOfEqual(nodes);
  const names = new Map<string, string>();
  for (const [name, ref] of chosen)
    if (ref !== undefined && (!names.has(first.get(ref)!) || name === nodes.get(ref)!.name))
      names.set(first.get(ref)!, name);
  const rivals = new Map<string, string[]>();
  for (const ref of new Set(first.values())) {
    if (names.has(ref)) continue;
    const name = preferredName(nodes.get(ref)!, () => contentHash(ref, nodes, first));
    getOrMake(rivals, name, () => []).push(ref);
  }
  const taken = new Set(chosen.keys());
  for (const [preferred, refs] of rivals) {
    for (const ref of refs) {
      const isFree = refs.length === 1 && !taken.has(preferred);
      const stem = isFree ? preferred : `${preferred}-${contentHash(ref, nodes, first)}`;
      let name = stem;
      for (let count = 2; taken.has(name); count++) name = `${stem}-${count}`;
      taken.add(name);
      names.set(ref, name);
    }
  }
  return new Map(Array.from(nodes.keys(), (ref) => [ref, names.get(first.get(ref)!)!]));
}
