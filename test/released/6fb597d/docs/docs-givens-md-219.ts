import { given, Show, typeToken, type Named } from "kindred-ts";

const token = typeToken("Sku")
  .of<string>()
  .with((Sku) => [given(Show(Sku), { show: (sku) => `#${sku}` })]);
export interface SkuToken extends Named<typeof token> {}
export const Sku: SkuToken = token;
