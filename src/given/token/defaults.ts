// Only a struct applies a default, and it looks only at a field's outermost token. So a `withDefault` anywhere else
// would never apply, and is refused.
import type { TokenNode } from "./node.js";

/** The reserved name of the tokens that `withDefault` makes. */
export const DEFAULT = "<Default>";

export function refuseDefault(outer: string, base: TokenNode): void {
  if (base.name === DEFAULT) throw new TypeError(`Put withDefault outside ${outer}, where its struct can see it`);
}

/** The `checkArgument` of our constructors. */
export const takesNoDefault = (argument: TokenNode, head: TokenNode): void => refuseDefault(head.text, argument);

/** As a bound, it refuses a token that `withDefault` made. The compiler's error quotes the name of the field. */
export interface NoDefault {
  readonly "~head"?: {
    readonly "~name": string;
    readonly "~put withDefault outside, where its struct can see it"?: never;
  };
}

/** The bound on an argument of the constructor with this name. Ours, whose names are in brackets, take no default. */
export type ArgumentOf<Name> = Name extends `<${string}` ? NoDefault : unknown;
