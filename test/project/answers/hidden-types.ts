// Chapters 5 to 10.
import type { Answers } from "./answer.js";

export const hiddenTypes: Answers = {
  "05-1": {
    wrong: ["interface CountQuery extends Query { readonly parse: (text: string) => never }"],
    right: "type CountQuery = Query & { readonly Result?: Defined<number> };",
  },
  "05-2": {
    wrong: [{ "replies.map((reply) => query.parse(reply))": "[]" }],
    right: `function runAll<Q extends Query>(query: Q, replies: string[]) {
      const results: Member<Q, "Result">[] = [];
      for (const reply of replies) results.push(query.parse(reply));
      return results;
    }`,
  },
  "05-3": {
    wrong: [{ "useFirst ? first : second": "first" }],
    right: `type Giving<R> = Aux<Query, "Result", R>;
      function either<R>(a: Giving<R>, b: Giving<R>, useFirst: boolean) { if (useFirst) return a; return b; }`,
  },
  "06-1": {
    wrong: [{ "save(load())": "load()" }, { ", hide(greeter)": "" }],
    right: `const jobs: Exists<JobK>[] = [Exists.pack<JobK>()(greeter), Exists.pack<JobK>()(counter)];
      jobs.forEach((some) => some.open((job) => { const { load, save } = job; save(load()); }));`,
  },
  "06-2": {
    wrong: [{ "use(job)": "use({ load: job.load, save: () => {} })" }],
    right: `interface SomeJob { <R>(use: <A>(job: Job<A>) => R): R }
      function hide<A>(job: Job<A>): SomeJob { return (use) => use(job); }`,
  },
  "07-1": {
    wrong: [{ "isNested.substitute<ArrayK>(this.items)": "[]" }],
    right: { "isNested.substitute<ArrayK>(this.items)": "this.items.map((item) => isNested.coerce(item))" },
  },
  "07-2": {
    wrong: [{ "evaluate(expr.test) ? expr.yes : expr.no": "expr.yes" }, { "evaluate(expr.test)": "expr.test" }],
    right: `const evaluate = <A>(expr: Expr<A>): A => {
      if (expr.tag === "number") return expr.is.coerce(expr.value);
      if (expr.tag === "isZero") return expr.is.flip().coerce(!evaluate(expr.operand));
      const { test, yes, no } = expr;
      return evaluate(test) ? evaluate(yes) : evaluate(no);
    };`,
  },
  "08-1": {
    wrong: [{ 'newtype("Feet")': 'newtype("Metres")' }, { "TypeOf<typeof Feet>": "number" }],
    right: `const [Metres, Feet] = [newtype("m").of<number>(), newtype("ft").of<number>()];
      type Metres = ReturnType<typeof Metres.wrap>; type Feet = ReturnType<typeof Feet.wrap>;`,
  },
  "08-2": {
    wrong: [
      {
        "Sku.evidence.substitute<ComposeK<PromiseK, ArrayK>>(texts)":
          "texts.then((all) => all.map((text) => Sku.wrap(text)))",
      },
    ],
    right: `import type { Kind } from "kindred-ts";
      interface LaterK extends Kind { readonly type: Promise<readonly this["arg"][]> }
      const asSkus = (texts: Promise<readonly string[]>) => Sku.evidence.substitute<LaterK>(texts);`,
  },
  "09-1": {
    wrong: [{ "default: 0": "default: 1" }],
    right: 'const [title, visits] = [key<string>("t"), key<number>("v", { makeDefault: () => 0 })];',
  },
  "09-2": {
    wrong: ["function publicPart(state: MapK): MapK { return state; }", { startsWith: "includes" }],
    right: 'const publicPart = (state: MapK): MapK => state.filter((_, { label }) => label[0] !== "_");',
  },
  "09-3": {
    wrong: [
      { "for (const listener of bus.get(name) ?? []) listener(event);": "" },
      {
        "name: Key<A>, event: NoInfer<A>": "name: unknown, event: number",
        "for (const listener of bus.get(name) ?? []) listener(event);": "",
      },
      { "bus.get(name) ?? []": "bus.getOrThrow(name)" },
    ],
    right: `type Listener<A> = (event: A) => void;
      interface ListenersK extends Kind { readonly type: Listener<this["arg"]>[] }
      const emit = <A>(bus: MapK<KeyK, ListenersK>, name: Key<A>, event: A) => bus.get(name)?.forEach((call) => call(event));`,
  },
  "09-4": {
    wrong: [
      "const unreadIn = (room: string) => key(room, { default: 0 }); const rooms = (state: MapK) => [...state.keys()].map(({ label }) => label);",
    ],
    right: { "unreadIn.entries(state).map(([room]) => room)": "[...new Map(unreadIn.entries(state)).keys()]" },
  },
  "09-5": {
    wrong: [{ "Math.max(sum - get(discount), 0)": "sum - get(discount)" }, { " - get(discount)": "" }],
    right: `const gross = computed("gross", (get) => { let sum = 0; for (const [, price] of get(priceOf)) sum += price; return sum; });
      const total = computed("total", (get) => (get(gross) > get(discount) ? get(gross) - get(discount) : 0));`,
  },
  "10-1": {
    wrong: [{ "${context.get(locale)}": "en", " | typeof locale": "" }, { "${context.get(user)}": "" }],
    right: `type Needs = typeof locale | typeof user;
      function welcome(context: Context<Needs>) { return [context.get(locale), context.get(user)].join(": "); }`,
  },
  "10-2": {
    wrong: [{ "localeOf(context.get(user))": '"en"' }],
    right: {
      "(context) =>": "async (context) =>",
      "pipeline<never, string>()": "pipeline<never, string>().use(signIn)",
    },
  },
  "10-3": {
    wrong: [
      "const timed = middleware({ adds: [startedAt] }, (context) => context.set(startedAt, clock.now));",
      { "await next": "next" },
    ],
    right: `const timed = around({ adds: [startedAt] }, async (context, next) => {
      const { now } = clock;
      try { return await next(context.set(startedAt, now)); } finally { durations.push(clock.now - now); }
    });`,
  },
};
