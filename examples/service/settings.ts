import { typeToken, type TypeOf } from "kindred-ts";

export const Settings = typeToken("Settings").of<{ readonly port: number; readonly dataFolder?: string }>();

export function readSettings(environment: NodeJS.ProcessEnv): TypeOf<typeof Settings> {
  return { port: Number(environment.SHOP_PORT ?? 3000), dataFolder: environment.SHOP_DATA };
}
