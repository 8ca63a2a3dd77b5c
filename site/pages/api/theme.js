// How a page of the reference is laid out. TypeDoc's own layout repeats each signature in three tables.
import { ReflectionKind } from "typedoc";
import { MarkdownTheme } from "typedoc-plugin-markdown";
import { escapeProse } from "../text.js";
import { summaryOf } from "./summaries.js";

/** Links to the exported types that a signature mentions, since a block of code can hold no link. */
function mentionedTypes(context, { typeParameters = [], parameters = [], type }) {
  const types = [...typeParameters, ...parameters].map((each) => each.type).concat(type ?? []);
  const markdown = types.map((each) => each && context.partials.someType(each)).join(" ");
  const links = new Set(markdown.match(/\[`\w+`\]\([^)#]+\)/g));
  return links.size > 0 && `<small>Types: ${[...links].join(", ")}</small>`;
}

function signature(context, model, { hideTitle, accessor, multipleSignatures, headingLevel }) {
  const comment = model.comment ?? (multipleSignatures ? undefined : model.parent.comment);
  // An overload with no comment of its own is given a copy of the first one's.
  const first = model.parent.signatures?.[0] ?? model;
  const isRepeat = first !== model && summaryOf(first) === summaryOf(model);
  const described = (model.parameters ?? []).filter((parameter) => parameter.comment);
  return [
    !hideTitle && context.partials.signatureTitle(model, { accessor }),
    comment && !isRepeat && context.partials.comment(comment, { headingLevel, showReturns: true }),
    described.map((each) => `- \`${each.name}\`: ${summaryOf(each)}`).join("\n"),
    mentionedTypes(context, model),
  ];
}

/**
 * The members of `Task` belong to `TaskCompanion` and `TaskValue`, which users do not write. This lists them on the
 * pages of `Task` too. For a union, such as `OptionValue`, it lists those of the first case.
 */
function borrowedMembers(context, { type }) {
  const owner = type?.reflection;
  if (!/.(Companion|Value)$/.test(owner?.name ?? "")) return [];
  const members = (owner.children ?? owner.type?.types?.[0].reflection?.children ?? []).filter(
    (member) => !member.kindOf(ReflectionKind.Constructor) && /^\w/.test(member.name),
  );
  const rows = members.map(
    (member) =>
      `| [${member.name}](${context.urlTo(member)}) | ${escapeProse(summaryOf(member)).replaceAll("|", "\\|")} |`,
  );
  return [
    "## Members",
    `Their signatures are under [${owner.name}](${context.urlTo(owner)}).`,
    rows.length > 0 && ["| Name | Summary |", "| --- | --- |", ...rows].join("\n"),
  ];
}

/** For the value `Task`, a link to the type `Task`, and the reverse. A page with no summary borrows the other's. */
function namesake(context, model) {
  const other = model.parent.children.find((each) => each !== model && each.name === model.name);
  if (other === undefined) return undefined;
  const noun = other.kindOf(ReflectionKind.TypeAlias | ReflectionKind.Interface) ? "type" : "value";
  const summary = summaryOf(model) ? "" : escapeProse(summaryOf(other));
  return `${summary} See also [the ${noun} \`${other.name}\`](${context.urlTo(other)}).`.trim();
}

const paragraphs = (parts) => parts.filter(Boolean).join("\n\n");

export class CompactTheme extends MarkdownTheme {
  getRenderContext(page) {
    const context = super.getRenderContext(page);
    const { declaration } = context.partials;
    Object.assign(context.partials, {
      signature: (model, options) => paragraphs(signature(context, model, options)),
      declaration: (model, options) =>
        paragraphs([declaration(model, options), ...(model === page.model ? borrowedMembers(context, model) : [])]),
      inheritance: () => "",
    });
    return context;
  }

  render(page) {
    const link =
      page.model.kindOf(ReflectionKind.SomeExport) &&
      page.model.parent?.children &&
      namesake(this.getRenderContext(page), page.model);
    const markdown = super
      .render(page)
      .replace(/^#+ (Call|Get|Set) Signature\n/gm, "")
      // A getter's code already shows its type.
      .replace(/^##### Returns\n\n.*\n/gm, "")
      .replace(/^# .*/m, (title) => paragraphs([title, link]));
    // An alias's code already shows its type parameters.
    return page.model.kindOf(ReflectionKind.TypeAlias)
      ? markdown.replace(/^## Type Parameters\n\n(\|.*\n?)+/m, "").replace(/\[(`\w+`)\]\(#type-parameter-.*?\)/g, "$1")
      : markdown;
  }
}
