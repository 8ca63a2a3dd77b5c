import { type Kind } from "kindred-ts";
import { Id } from "kindred-ts";
import { Free } from "kindred-ts";
type Question<A> = { readonly question: string; readonly read: (answer: string) => A };
interface AskK extends Kind {
  readonly type: Question<this["arg"]>;
}
const age = Free.lift<AskK, number>({ question: "Age?", read: Number });
age.map((years) => years + 1).foldMap(Id.monad, (ask) => ask.read("36")); // => 37
   
export {};
