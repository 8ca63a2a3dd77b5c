import { given, Num, scope, summon, typeConstructor, typeToken, type Kind, type Kind2 } from "kindred-ts";

interface ToK extends Kind2 {
  readonly type: (value: this["arg1"]) => this["arg2"];
}
const To = typeConstructor("To").of2<ToK>();

const Kelvin = typeToken("Kelvin").of<number>();
const Celsius = typeToken("Celsius")
  .of<number>()
  .with((Celsius) => [given(To(Celsius, Kelvin), (c) => c + 273), given(To(Kelvin, Celsius), (k) => k - 273)]);
summon(To(Kelvin, Celsius))(300); // => 27
interface LabelK extends Kind {
  readonly type: (value: this["arg"]) => string;
}
const Label = typeConstructor("Label").of<LabelK>();
const ShortLabel = typeConstructor("ShortLabel").extends(Label).of<LabelK>();
scope(given(ShortLabel(Num), String)).summon(Label(Num))(1); // => '1'
