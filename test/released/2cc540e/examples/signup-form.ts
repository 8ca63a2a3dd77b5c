// One model gives a form's text, its parsers and its result. Every error is reported, not only the first.
import { Applicative, Validated, zipRecords } from "kindred-ts";
import type { ConstK, Kind, RecordOf, ValidatedK } from "kindred-ts";

interface Signup {
  name: string;
  age: number;
  born: Date;
}

interface ParserK extends Kind {
  readonly type: (text: string) => Validated<string, this["arg"]>;
}

const check = <A>(value: A, passes: boolean, problem: string) =>
  passes ? Validated.valid(value) : Validated.invalid(problem);

const parsers: RecordOf<ParserK, Signup> = {
  name: (text) => check(text.trim(), text.trim() !== "", "is required"),
  age: (text) =>
    check(Number(text), /^\d+$/.test(text), "is not a number").andThen((age) => check(age, age >= 18, "is under 18")),
  born: (text) => check(new Date(text), !Number.isNaN(Date.parse(text)), "is not a date"),
};

const parseEach = zipRecords<ParserK, ConstK<string>, ValidatedK<string>>((parse, text, name) =>
  parse(text).mapError((problem) => `${name} ${problem}`),
);
const gather = Applicative.traverseRecord<ValidatedK<string>, ValidatedK<string>>(
  Validated.applicative(),
  (field) => field,
);

function submit(form: RecordOf<ConstK<string>, Signup>): Validated<string, Signup> {
  return gather(parseEach(parsers, form));
}

console.log(submit({ name: " ", age: "17", born: "soon" }));
console.log(submit({ name: "Ada", age: "36", born: "1990-12-10" }));
