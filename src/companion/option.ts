import { none, some, type Option as OptionValue } from "../data/option.js";

export type Option<A> = OptionValue<A>;

export interface OptionCompanion {
  readonly some: <A>(value: A) => Option<A>;
  readonly none: Option<never>;
}

export const Option: OptionCompanion = { some, none };
