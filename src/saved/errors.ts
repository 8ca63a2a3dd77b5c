import { hasInstance } from "../support/error-class.js";

/** Thrown where a save or a load meets two different saved keys of one name. */
export class DuplicateKeyError extends Error {
  /** @internal */
  static readonly "~error" = "DuplicateKeyError";
  /** @internal */
  static override readonly [Symbol.hasInstance] = hasInstance;
  override readonly name = "DuplicateKeyError";
  readonly keyName: string;

  constructor(keyName: string) {
    super(`Two saved keys are named '${keyName}'. Rename one, or check whether its module was loaded twice`);
    this.keyName = keyName;
  }
}

/**
 * Reported for a saved entry that is not at its key's version: a newer program wrote it, the key has no `upgrade`,
 * or `upgrade` threw. In the last case, `cause` is what it threw.
 */
export class SavedVersionError extends Error {
  /** @internal */
  static readonly "~error" = "SavedVersionError";
  /** @internal */
  static override readonly [Symbol.hasInstance] = hasInstance;
  override readonly name = "SavedVersionError";
  readonly keyName: string;
  /** The version that wrote the entry. */
  readonly savedVersion: number;
  /** The version of the key in this program. */
  readonly keyVersion: number;

  constructor(keyName: string, savedVersion: number, keyVersion: number, thrown?: { readonly cause: unknown }) {
    const reason =
      savedVersion > keyVersion
        ? `which is newer than this program's ${keyVersion}`
        : `and ${thrown ? "failed to" : "has no"} upgrade to ${keyVersion}`;
    super(`Key '${keyName}' was saved at version ${savedVersion}, ${reason}`, thrown);
    this.keyName = keyName;
    this.savedVersion = savedVersion;
    this.keyVersion = keyVersion;
  }
}
