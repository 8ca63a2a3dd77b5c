// Prints declarations for the reference: without comments and phantom fields, and wrapped to a page's width.
import { format } from "prettier";
import ts from "typescript";
import { checker } from "./exports.js";

const width = 100;
const printer = ts.createPrinter({ removeComments: true });
const print = (node, file = node.getSourceFile()) =>
  printer.printNode(ts.EmitHint.Unspecified, node, file).replace(/import\("[^"]+"\)\./g, "");

/** Prettier reads only whole statements, so a member is formatted inside a class or an interface. */
async function tidy(code, container) {
  const line = code.replace(/\s*\n\s*/g, " ");
  if (line.length <= width && !code.includes("{\n")) return line;
  const text = await format(container ? `${container} X { ${line} }` : line, {
    parser: "typescript",
    printWidth: width,
  });
  return container ? text.trim().split("\n").slice(1, -1).join("\n").replace(/^ {2}/gm, "") : text.trim();
}

/** An interface or a class with only the members that have no section of their own on its page. */
function outlineOf(node, isWhole) {
  if (!ts.isInterfaceDeclaration(node) && !ts.isClassDeclaration(node)) return node;
  const isPhantom = (member) => member.name?.getText().startsWith('"~');
  const isPrivate = (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  const isShown = (member) => !isPrivate(member) && (member.name === undefined || (isWhole && !isPhantom(member)));
  // A type that has only phantom fields is defined by them.
  const members = node.members.every(isPhantom) ? node.members : node.members.filter(isShown);
  const update = ts.isClassDeclaration(node) ? "updateClassDeclaration" : "updateInterfaceDeclaration";
  return ts.factory[update](node, node.modifiers, node.name, node.typeParameters, node.heritageClauses, members);
}

/**
 * One declaration of an export. With `isWhole`, an interface is shown with its fields.
 * @type {(node: ts.Declaration, isWhole: boolean) => Promise<string>}
 */
export async function printDeclaration(node, isWhole) {
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : outlineOf(node, isWhole);
  const code = print(statement, node.getSourceFile()).replace(/^export /, "");
  return (await tidy(code.replace(/\{\s+\}$/, "{}"))).replace(/^declare /, "").replace(/ \{\}$/, "");
}

/** Whether a member is written in terms of a base's type parameters, as `Option.eq` is in `Lifted<F>`. */
const isFromGenericBase = ({ isStatic, declarations: [{ parent }] }) =>
  isStatic && ts.isInterfaceDeclaration(parent) && parent.typeParameters !== undefined;

/**
 * Each signature of a member, with the declaration that it is from.
 * @type {(member: import("./members.js").Member) => Promise<{ code: string, node: ts.Declaration }[]>}
 */
export function printMember(member) {
  const { name, symbol, declarations } = member;
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const codeOf = (node) =>
    isFromGenericBase(member)
      ? `${name}: ${checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, flags)};`
      : print(node).replace(/^(static )?readonly /, "$1");
  return Promise.all(
    declarations.map(async (node) => ({
      node,
      code: await tidy(codeOf(node), ts.isClassLike(node.parent) ? "declare abstract class" : "interface"),
    })),
  );
}
