// Settings from overrides, the environment and defaults. The chain can say where each value came from.
import { ChainedMapK, Keyed, MapK, MutableMapK, type Kind } from "kindred-ts";

class Setting<A> extends Keyed<A> {
  readonly label: string;
  readonly parse: (text: string) => A;

  constructor(label: string, parse: (text: string) => A) {
    super();
    this.label = label;
    this.parse = parse;
  }
}
interface SettingK extends Kind {
  readonly type: Setting<this["arg"]>;
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new Error("must be a whole number");
  return Number(text);
}

const host = new Setting("SHOP_HOST", String);
const port = new Setting("SHOP_PORT", wholeNumber);
const workers = new Setting("SHOP_WORKERS", wholeNumber);

const defaults = MapK.empty<SettingK>().setAll([host, "localhost"], [port, 80], [workers, 1]);

/** Each key parses its own variable, so the result is typed with no cast. */
const environment = defaults
  .filter((_, setting) => process.env[setting.label] !== undefined)
  .mapValues((_, setting) => {
    try {
      return setting.parse(process.env[setting.label] ?? "");
    } catch (cause) {
      throw new Error(`The variable ${setting.label} is not valid`, { cause });
    }
  });

const overrides = MutableMapK.empty<SettingK>();
const settings = ChainedMapK.of(overrides, environment, defaults);
const sources = ["an override", "the environment", "the defaults"];

overrides.set(workers, settings.getOrThrow(workers) * 4);
settings.forEach((value, setting) =>
  console.log(`${setting.label} = ${String(value)}, from ${sources[settings.layerOf(setting)!]}`),
);
