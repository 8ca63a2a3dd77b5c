import { Monad, Num, Option, Show, summon, type TypeToken } from "kindred-ts";

// @ts-expect-error parameter of type 'OneToken<OptionCompanion>'
Show(Option);
Show(Option(Num));
// @ts-expect-error parameter of type 'OneKind<NumCompanion, Kind>'
Monad(Num);
Monad(Option);
const widened: TypeToken<number> = Num;
// @ts-expect-error A token is widened, or is a union
summon(Show(widened));
