import fc from "fast-check";
import { Hash, Monad, State, Str, summon, type IdK } from "kindred-ts";
import { Arbitrary, checkLaws, hashLaws, lawsOf, monadLaws, semigroupLaws, type LawError } from "kindred-ts/laws";

const minus = { combine: (a: number, b: number) => a - b };
await checkLaws(semigroupLaws(minus), fc.nat(), { seed: 7 }); // throws LawError: Semigroup: associativity fails for [0,0,1] (seed 7)
const steps = fc.nat().map((n) => State.from((s: number) => [s + n, s]));
await checkLaws(monadLaws(State.monad<number>()), steps, { observe: (state) => state.run(0) }); // => undefined
const brokenLaws = (error: LawError) => error.failures.map(({ law }) => law);
const ignoringCase = Hash.make<string>({ equals: (a, b) => a.toLowerCase() === b.toLowerCase(), hash: Str.hash.hash });
await checkLaws(hashLaws(ignoringCase), summon(Arbitrary(Str)), { seed: 1 }).catch(brokenLaws); // => [ 'Hash: equal values have equal hashes' ]
const eager = Monad.make<IdK>({ pure: (value) => value, flatMap: (value, f) => f(value) });
await checkLaws(monadLaws(eager, { stackSafe: false }), fc.nat()); // => undefined
interface Normalizer<A> {
  readonly normalize: (value: A) => A;
  readonly same: (a: A, b: A) => boolean;
}

function normalizerLaws<A>({ normalize, same }: Normalizer<A>) {
  const law = lawsOf<A>("Normalizer");
  return [
    law("idempotence", ["value"], (a) => [normalize(normalize(a)), normalize(a)]),
    law("same values get one form", ["value", "value"], (a, b) => [normalize(a), normalize(b)], { premise: same }),
  ];
}

const trimming: Normalizer<string> = { normalize: (text) => text.trim(), same: ignoringCase.equals };
await checkLaws(normalizerLaws(trimming), fc.string(), { seed: 1 }).catch(brokenLaws); // => [ 'Normalizer: same values get one form' ]
