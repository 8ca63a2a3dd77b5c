// What Chromium really submits for an HTML form, in each encoding, decoded by `fromText` on a server.
import { deepStrictEqual } from "node:assert";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { chromium } from "playwright-core";
import * as K from "../dist/index.js";
import { inChromium } from "../scripts/chromium.js";

const CONTROLS = `
  <input name="name">
  <input name="age" type="number" step="any">
  <input name="born" type="date">
  <input name="floor" type="number">
  <input name="page">
  <select name="size"><option value="">Choose<option>s<option>l</select>
  <select name="tags[]" multiple><option>a<option>b<option>c</select>
  <input name="price[min]" type="number"><input name="price[max]" type="number">
  <input name="agree" type="hidden" value="0"><input name="agree" type="checkbox" value="1">
  <input name="news" type="checkbox">
  <input name="photo" type="file">
  <button>Send</button>`;

const { optional, withDefault, Int } = K;
const Signup = K.struct("Signup", {
  name: K.Str,
  age: optional(Int),
  born: optional(K.DateTime),
  floor: K.nullable(Int),
  page: withDefault(Int, 1),
  size: optional(K.enumeration("Size", ["s", "l"])),
  tags: withDefault(K.Arr(K.Str), []),
  price: K.struct("Range", { min: optional(K.Finite), max: optional(K.Finite) }),
  agree: K.Bool,
  news: withDefault(K.Bool, false),
  photo: optional(K.struct("Upload", { size: Int })),
});

async function fillIn(page) {
  const texts = { name: "Zoë & co", age: "36.0", born: "1990-12-10", floor: "-1", page: " 2 ", "price[max]": "1e2" };
  for (const [name, text] of Object.entries(texts)) await page.fill(`[name="${name}"]`, text);
  await page.selectOption("[name=size]", "l");
  await page.selectOption('[name="tags[]"]', ["a", "c"]);
  for (const box of await page.locator("[type=checkbox]").all()) await box.check();
}

const USES = [
  {
    use: "left alone",
    act: async () => {},
    expected: { name: "", floor: null, page: 1, tags: [], price: {}, agree: false, news: false },
  },
  {
    use: "filled in",
    act: fillIn,
    // prettier-ignore
    expected: { name: "Zoë & co", age: 36, born: new Date("1990-12-10"), floor: -1, page: 2, size: "l", tags: ["a", "c"], price: { max: 100 }, agree: true, news: true },
  },
];

const ENCODINGS = ['method="get"', 'method="post"', 'method="post" enctype="multipart/form-data"'];

async function formOf(request) {
  if (request.method === "GET") return new URL(request.url, "http://localhost").searchParams;
  return new Response(await buffer(request), { headers: request.headers }).formData();
}

async function submitEach(page) {
  let received = Promise.resolve();
  const server = createServer((request, response) => {
    if (request.url.startsWith("/signup")) received = formOf(request);
    void Promise.allSettled([received]).then(() => response.writeHead(200, { "content-type": "text/html" }).end("ok"));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = `http://127.0.0.1:${server.address().port}`;
  const outcomes = [];
  try {
    for (const encoding of ENCODINGS)
      for (const { use, act, expected } of USES) {
        await page.goto(address);
        await page.setContent(`<form action="/signup" accept-charset="utf-8" ${encoding}>${CONTROLS}</form>`);
        await act(page);
        await Promise.all([page.waitForURL(/signup/), page.click("button")]);
        const result = K.fromText.summon(K.Decoder(Signup)).decode(await received);
        const checked = K.Either.try(() => deepStrictEqual(result.getOrThrow(), expected));
        const state = checked.tag === "right" ? "passed" : "failed";
        outcomes.push({ name: `${encoding}, ${use}`, state, detail: String(checked.error) });
      }
  } finally {
    server.close();
    server.closeAllConnections();
  }
  return { version: `in Chromium ${page.context().browser().version()}`, outcomes };
}

export const forms = { name: "forms", run: () => inChromium(chromium, submitEach) };
