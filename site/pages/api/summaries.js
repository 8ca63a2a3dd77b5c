import { Comment } from "typedoc";

/**
 * The first paragraph of a doc comment, on one line.
 * @type {(member: import("typedoc").Reflection) => string}
 */
export function summaryOf(member) {
  const comment = member.comment ?? (member.signatures?.[0] ?? member.getSignature)?.comment;
  const text = (comment?.summary ?? []).map((part) => part.text).join("");
  return text.split("\n\n")[0].replaceAll("\n", " ");
}

/** What the naming rules say about a name: `OptionK` gives "The kind of `Option`." */
function fromName({ name, parent }) {
  const [, subject, suffix] = /^(.+)(Companion|K\d?)$/.exec(name) ?? [];
  if (!parent.children.some((other) => other.name === subject)) return undefined;
  return suffix === "Companion" ? `The type of the value \`${subject}\`.` : `The kind of \`${subject}\`.`;
}

/**
 * An interface with no doc comment inherits that of its base, so `OptionK` would be described as `Kind` is.
 * This replaces such a comment.
 * @param {import("typedoc").Context} context
 * @param {import("typedoc").DeclarationReflection} member
 * @returns {void}
 */
export function dropInheritedComment(context, member) {
  const { declarations = [] } = context.getSymbolFromReflection(member) ?? {};
  if (!member.extendedTypes || declarations.some(({ jsDoc }) => jsDoc)) return;
  const text = fromName(member);
  member.comment = text && new Comment([{ kind: "text", text }]);
}
