import { hasInstance } from "../support/error-class.js";

/**
 * Thrown where a save or a load meets two different saved keys of one name.
 *
 * @example
 * const map = MapK.of([savedKey("size", Int), 1], [savedKey("size", Str), "large"]);
 * mapKSave(map); // throws DuplicateKeyError: Two saved keys are named 'size'. Rename one, or check whether its module was loaded twice
 */
export class DuplicateKeyError extends Error {
  /** @internal */
  static readonly "~error" = "DuplicateKeyError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "DuplicateKeyError";
  /** The name in JSON that both keys claim. */
  readonly keyName: string;

  constructor(keyName: string) {
    super(`Two saved keys are named '${keyName}'. Rename one, or check whether its module was loaded twice`);
    this.keyName = keyName;
  }
}

/**
 * Reported for a saved entry that this program has not loaded, and so must not write over. Where `upgrade` failed,
 * `cause` says how.
 *
 * @example
 * const [newer, older] = [savedKey("size", Int, { version: 2 }), savedKey("size", Int)];
 * const { problems } = mapKLoad(mapKSave(MapK.of([newer, 1])), [older]).getOrThrow();
 * problems.map(({ error }) => error.name); // => [ 'SavedVersionError' ]
 */
export class SavedVersionError extends Error {
  /** @internal */
  static readonly "~error" = "SavedVersionError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "SavedVersionError";
  /** The entry's name in the JSON. */
  readonly keyName: string;
  /** The version that wrote the entry. */
  readonly savedVersion: number;
  /** The version of the key in this program. */
  readonly keyVersion: number;
  /** `"unclaimed"` is for an entry that would load, but whose key was set before it was. */
  readonly problem: "newer" | "noUpgrade" | "upgradeFailed" | "unclaimed";

  constructor(
    keyName: string,
    savedVersion: number,
    keyVersion: number,
    why?: { readonly cause: unknown } | "unclaimed",
  ) {
    const problem =
      why === "unclaimed" ? why : savedVersion > keyVersion ? "newer" : why ? "upgradeFailed" : "noUpgrade";
    const saved = `was saved at version ${savedVersion}`;
    const reasons = {
      newer: `${saved}, which is newer than this program's ${keyVersion}`,
      noUpgrade: `${saved}, and has no upgrade to ${keyVersion}`,
      upgradeFailed: `${saved}, and failed to upgrade to ${keyVersion}`,
      unclaimed: "was set before its saved entry was loaded. To give up that entry, delete the key and set it again",
    };
    super(`Key '${keyName}' ${reasons[problem]}`, why === "unclaimed" ? undefined : why);
    this.problem = problem;
    this.keyName = keyName;
    this.savedVersion = savedVersion;
    this.keyVersion = keyVersion;
  }
}
