// Settings come from environment variables. A bad one stops the start, with an error that names the variable.
import { constrain, Decoder, fromText, Int, optional, Str, struct, withDefault, type TypeOf } from "kindred-ts";

/** A description is a token too, so a service can need it, and a test can give another. */
export const Settings = struct(
  "Settings",
  {
    port: withDefault(constrain(Int, { min: 0, max: 65_535 }), 3000),
    dataFolder: optional(constrain(Str, { minLength: 1 })),
  },
  { rename: { port: "SHOP_PORT", dataFolder: "SHOP_DATA" } },
);

export function readSettings(environment: NodeJS.ProcessEnv): TypeOf<typeof Settings> {
  return Decoder.decodeOrThrow(fromText.summon(Decoder(Settings)), environment);
}
