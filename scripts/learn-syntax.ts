// Questions about a file's syntax tree, which the judge and the site's Run button both ask.
// The caller passes the compiler in, since the terminal and the browser each have their own copy.
import type TS from "typescript-5.9";

export type Compiler = typeof TS;

/** A comment that silences the compiler. `start` is its offset in the file. */
export interface Directive {
  /** Such as `@ts-ignore`. */
  readonly name: string;
  readonly start: number;
  readonly length: number;
}

/** A node and all that it holds, down to its tokens, without doc comments. */
export function nodesIn(ts: Compiler, node: TS.Node): TS.Node[] {
  return ts.isJSDoc(node) ? [] : [node, ...node.getChildren().flatMap((child) => nodesIn(ts, child))];
}

/** The tokens of a node: its names, keywords, literals and punctuation. */
export function tokensIn(ts: Compiler, node: TS.Node): TS.Node[] {
  return nodesIn(ts, node).filter((part) => ts.isToken(part));
}

/** As for the compiler, a directive must be the first word on its comment's last line. */
const DIRECTIVE = /^[\s/*]*(@ts-(?:ignore|expect-error|nocheck))/i;

/** The directives among the comments just before a node. A comment such as "do not use @ts-ignore" is none. */
export function directivesBefore(ts: Compiler, node: TS.Node): Directive[] {
  const { text } = node.getSourceFile();
  // A comment on the line of the previous token counts as trailing that token, and any later one as leading this.
  const trailing = node.pos === 0 ? [] : (ts.getTrailingCommentRanges(text, node.pos) ?? []);
  return [...trailing, ...(ts.getLeadingCommentRanges(text, node.pos) ?? [])].flatMap(({ pos, end }) => {
    const [, name] = DIRECTIVE.exec(text.slice(pos, end).split("\n").at(-1)!) ?? [];
    return name === undefined ? [] : { name, start: pos, length: end - pos };
  });
}

/** Whether a statement is there to show that it does not compile, and so must not run. */
export function isRefused(ts: Compiler, statement: TS.Node): boolean {
  return directivesBefore(ts, statement).some(({ name }) => name === "@ts-expect-error");
}
