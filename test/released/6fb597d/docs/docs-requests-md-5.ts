import { around, Context, middleware, namedKey, pipeline, typeArg } from "kindred-ts";

interface Reply {
  readonly status: number;
  readonly body: string;
  readonly headers?: Record<string, string>;
}
const token = namedKey("token").of<string>();
const user = namedKey("user").of<{ name: string }>();

const authenticate = middleware({ needs: [token], adds: [user] }, async (context) =>
  context.get(token) === "open sesame"
    ? context.set(user, { name: "Ada" })
    : { answer: { status: 401, body: "Who are you?" } },
);
const greet = (context: Context<typeof user>) => ({ status: 200, body: `Hello, ${context.get(user).name}` });

const start = pipeline<typeof token, Reply>();
const route = start.use(authenticate).handle(greet);

const [known, stranger] = [Context.empty().set(token, "open sesame"), Context.empty().set(token, "guess")];
await route(known); // => { status: 200, body: 'Hello, Ada' }
await route(stranger); // => { status: 401, body: 'Who are you?' }

// @ts-expect-error Key 'user' is not in this context
start.handle(greet);
// @ts-expect-error The step does not add the key 'user'
middleware({ needs: [token], adds: [user] }, (context) => context);
const events: string[] = [];
const begin = async () => ({
  commit: async () => void events.push("commit"),
  rollback: async () => void events.push("rollback"),
});
const tx = namedKey("tx").of<Awaited<ReturnType<typeof begin>>>();

const transaction = around({ adds: [tx] }, async (context, next) => {
  const open = await begin();
  try {
    const passed = await next(context.set(tx, open));
    await open.commit();
    return passed;
  } catch (error) {
    await open.rollback();
    throw error;
  }
});

const stored = start.use(transaction).use(authenticate);
const failing = () => Promise.reject(new Error("Disk full"));
await stored.handle(greet)(known);
await stored.handle(greet)(stranger);
await stored.handle(failing)(known); // throws Error: Disk full
events; // => [ 'commit', 'commit', 'rollback' ]
const noStore = around({ answer: typeArg<Reply>() }, async (context, next) => {
  const { answer } = await next(context);
  return { answer: { ...answer, headers: { ...answer.headers, "cache-control": "no-store" } } };
});
(await start.use(noStore).use(authenticate).handle(greet)(stranger)).headers; // => { 'cache-control': 'no-store' }
const mapErrors = around({}, (context, next) =>
  next(context).catch(() => ({ answer: { status: 500, body: "Internal error" } })),
);
await start.use(mapErrors).use(transaction).handle(failing)(known); // => { status: 500, body: 'Internal error' }
events.at(-1); // => 'rollback'
const retry = around({}, (context, next) => next(context).catch(() => next(context)));

let tries = 0;
const flaky = () => (++tries === 1 ? failing() : { status: 200, body: `Try ${tries}` });
await start.use(retry).use(transaction).handle(flaky)(known); // => { status: 200, body: 'Try 2' }
events.slice(-2); // => [ 'rollback', 'commit' ]
