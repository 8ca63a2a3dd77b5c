// Tells the types that users write from those that are exported only so that a declaration file can name them.
import { ReflectionKind } from "typedoc";
import { filesUnder, read } from "../../paths.js";
import { chapters, examples, exercises } from "../contents.js";

/** The type of a value that has a name of its own, such as `Option`'s `OptionCompanion`, or of a step in a call. */
const inferredName = /^[A-Z].*(Companion|Value|Builder|Constructor)$/;

/** A kind, such as `OptionK` or `EitherK2`, or a way to make one. Users pass these as type arguments. */
const kindName = /.K\d?$|Kind\d?$|^Fix\d/;

/** Types that users write in their own annotations, whether or not a page shows that. */
const written = new Set(
  `Some None Left Right Valid Invalid IorLeft IorRight IorBoth RetryPolicy TaskExit
  AnyKeyed Draft KeyChange SavedKey DefaultSavedKey LoadProblem Versioning
  NamedKey Middleware Pipeline RunningService ServiceFailure ServiceProblem
  Constraints StructOptions DecodeIssue SchemaObject StandardSchema StandardJsonSchema
  Newtype Variance Law LawFailure LawOptions MonadLawOptions`.split(/\s+/),
);

/** Types that a page names only to explain an error or a hover. */
const explained = new Set(["Misuse", "OneToken", "Skolem", "SkolemK"]);

/** The names that the manual, the course and the examples import from the package, or put in backticks. */
function taughtNames() {
  const pages = ["README.md", ...filesUnder("docs").filter((file) => file.endsWith(".md"))].map(read);
  const code = [...[...chapters(), ...examples()].map(read), ...exercises.map(({ solution }) => solution)];
  const imports = [...pages, ...code].flatMap((text) => text.match(/import [^;]*? from "kindred-ts/g) ?? []);
  const mentions = pages
    .flatMap((text) => text.match(/(?<!`)`[^`\n]+`/g) ?? [])
    .map((span) => span.slice(1).split(/\W/)[0]);
  return new Set([...imports.flatMap((clause) => clause.match(/\w+/g)), ...mentions]);
}

const taught = taughtNames();

/**
 * Whether an export exists only for declarations: it has no value at run time, is no kind, and nothing teaches it.
 * So a new type needs no entry here. It moves to its subject's section once a page or an example uses it.
 * @param {import("typedoc").DeclarationReflection} member
 * @returns {boolean}
 */
export function isForDeclarations({ name, parent }) {
  if (written.has(name)) return false;
  if (explained.has(name)) return true;
  const hasValue = parent.children.some(
    (other) => other.name === name && !other.kindOf(ReflectionKind.TypeAlias | ReflectionKind.Interface),
  );
  if (hasValue) return false;
  return inferredName.test(name) || !(kindName.test(name) || taught.has(name));
}
