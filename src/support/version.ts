// Keys, maps and plain data types mix across versions of this package. Tokens, rules and lazy effects hold code that
// calls the package's private parts, so they mix only with copies of the same version.

/** The `version` of package.json. */
export const VERSION: string = "0.2.0";

export interface Versioned {
  /** The first release had no such field. */
  readonly "~version"?: string;
}

export function otherVersion(what: string, { "~version": theirs = "0.1" }: Versioned): TypeError {
  return new TypeError(
    `${what} of kindred-ts ${theirs} cannot be used with ${VERSION}: only keys, maps and plain data mix across versions`,
  );
}

export function requireOurVersion(what: string, value: Versioned): void {
  if (value["~version"] !== VERSION) throw otherVersion(what, value);
}
