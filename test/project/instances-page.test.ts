// docs/instances.md is written from the code. After a change, `npx vitest run instances-page -u` rewrites it.
import * as K from "kindred-ts";
import { Arbitrary } from "kindred-ts/laws";
import { format } from "prettier";
import { expect, it } from "vitest";
import { nodeOf, type TokenNode } from "../../src/given/token/node.js";

const nodes = Object.entries({ ...K, Arbitrary }).flatMap(([name, value]) =>
  "~node" in Object(value) ? [{ name, node: nodeOf(name, value) }] : [],
);
const isClass = ({ name, node }: (typeof nodes)[number]) =>
  "make" in node.token || ["Decoder", "Encoder", "JsonSchema", "Arbitrary"].includes(name);
const classes = nodes.filter(isClass);
const types = nodes.filter(
  (each) =>
    !isClass(each) && each.name !== "Convert" && each.node.definition.givens && each.node.definition.takes !== "types",
);

const has = (typeclass: TokenNode, ...args: TokenNode[]) =>
  !K.explain(Object(typeclass.apply(args).token)).match(/^(No given|Ambiguous)/);
const [text, hole, task] = [nodeOf("", K.Str), nodeOf("", K.hole), nodeOf("", K.Task)];

/** A type with every argument given, with all but its last, and with none. */
function forms(node: TokenNode) {
  const { takes = [], gives } = node.definition;
  const args = Array.from(takes, (sort) => (sort === "kind" ? task : text));
  const applied = (count: number) => (count === 0 ? node : node.apply(args.slice(0, count)));
  if (gives === "kind") return { kind: applied(args.length) };
  return {
    type: applied(args.length),
    kind: args.length > 0 ? applied(args.length - 1) : undefined,
    kind2: args.length === 2 ? node : undefined,
  };
}

function classesOf(node: TokenNode): string[] {
  const { type, kind, kind2 } = forms(node);
  const found = classes.filter(({ name, node: typeclass }) => {
    const [first, second] = typeclass.definition.takes!;
    const subject = ["Bifunctor", "Profunctor", "Category", "Arrow"].includes(name)
      ? kind2
      : first === "kind"
        ? kind
        : type;
    return subject !== undefined && (second ? has(typeclass, subject, hole) : has(typeclass, subject));
  });
  const implied = new Set(found.flatMap((each) => each.node.definition.ancestors ?? []));
  return found.filter((each) => !implied.has(each.node) && each.name !== "InvariantFunctor").map(({ name }) => name);
}

type Class = (typeof classes)[number];

const ancestorsOf = ({ node }: Class): Class[] =>
  classes.filter((each) => node.definition.ancestors?.includes(each.node));
const parentsOf = (child: Class): Class[] =>
  ancestorsOf(child).filter((each, _, all) => !all.some((other) => ancestorsOf(other).includes(each)));
const hasSubclass = (parent: Class): boolean => classes.some((each) => ancestorsOf(each).includes(parent));

/** One drawing of them all would not fit a phone. Each of these has some classes with no subclass, and all above them. */
const drawings = {
  "Comparing and combining values": ["Ord", "Hash", "Group"],
  Effects: ["MonadError", "Alternative"],
  Folding: ["TraversableWithIndex", "Reducible"],
  "Other functors": ["Filterable", "Align", "Comonad"],
  "Constructors of two types": ["Arrow"],
};

function drawing(title: string, lowest: string[]): string {
  const shown = classes.filter(({ name }) => lowest.includes(name)).flatMap((each) => [...ancestorsOf(each), each]);
  const edges = shown.flatMap((child) => parentsOf(child).map(({ name }) => `  ${name} --> ${child.name}`));
  return [`### ${title}`, "", "```mermaid", "graph TD", ...new Set(edges), "```"].join("\n");
}

it("draws every class that has a parent", () => {
  const lowest = classes.filter((each) => parentsOf(each).length > 0 && !hasSubclass(each));
  expect(lowest.map(({ name }) => name).toSorted()).toEqual(Object.values(drawings).flat().toSorted());
});

it("is up to date", async () => {
  const alone = classes
    .filter((each) => parentsOf(each).length === 0 && !hasSubclass(each))
    .map(({ name }) => `\`${name}\``);
  const rows = types
    .map(({ name, node }) => ({ name, found: classesOf(node) }))
    .filter(({ found }) => found.length > 0);
  const page = `# Instances

This page is generated from the code.

## The hierarchy

An arrow leads from a class to its subclass, and an instance answers for every class above it. Any \`Functor\` or \`ContravariantFunctor\` also gives an \`InvariantFunctor\`. These have no parent or subclass: ${alone.join(", ")}.

${Object.entries(drawings)
  .map(([title, lowest]) => drawing(title, lowest))
  .join("\n\n")}

## What the search finds

Only the lowest classes are listed. A constructor's instances may need instances of its arguments; these were found with \`Str\` for each type and \`Task\` for each base monad.

| Type | Classes |
| --- | --- |
${rows.map(({ name, found }) => `| \`${name}\` | ${found.join(", ")} |`).join("\n")}
`;
  await expect(await format(page, { parser: "markdown" })).toMatchFileSnapshot("../../docs/instances.md");
});
