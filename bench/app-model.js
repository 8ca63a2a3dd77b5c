// A dozen types, as a small app has them: structs, unions, an enumeration, and optional and nullable fields.

const SKU = /^SKU-[\d-]+$/;

/**
 * The three records that the app reads, in one library. `L` has that library's spelling of each piece. With `limited`,
 * some fields have constraints.
 */
export function modelIn(L, limited) {
  const { struct, union, array, optional, nullable, choice, text, int, number, boolean } = L;
  const name = limited ? L.length(1, 80) : text;
  const Address = struct("Address", { street: text, city: name, zip: optional(text) });
  const Customer = struct("Customer", { name, email: text, phone: nullable(text), address: Address });
  const Line = struct("Line", {
    sku: limited ? L.matching(SKU) : text,
    count: limited ? L.between(1, 100) : int,
    price: number,
    note: optional(text),
  });
  const Payment = union("Payment", "kind", { card: { last4: text, expires: int }, transfer: { iban: text }, cash: {} });
  const status = choice("Status", ["open", "paid", "sent"]);
  const Order = struct("Order", {
    id: int,
    status,
    gift: boolean,
    customer: Customer,
    lines: array(Line),
    payment: Payment,
  });
  const Author = struct("Author", { id: int, name, avatar: nullable(text) });
  const Post = struct("Post", {
    id: int,
    title: name,
    tags: array(text),
    author: Author,
    edited: optional(int),
    source: L.textOrInt,
  });
  const Point = struct("Point", { x: number, y: number });
  const Event = union("Event", "type", {
    click: { at: Point, button: choice("Button", ["left", "right"]) },
    key: { code: name, repeat: boolean },
    scroll: { by: number },
  });
  return [Order, Post, struct("Session", { user: nullable(Author), events: array(Event) })];
}

const pick = (n, ...choices) => choices[n % choices.length];

const author = (n) => ({ id: n, name: `Author number ${n}`, avatar: pick(n, null, `https://example.org/${n}.png`) });

const MAKERS = [
  (n) => ({
    id: n,
    status: pick(n, "open", "paid", "sent"),
    gift: n % 2 === 0,
    customer: {
      name: `Customer number ${n}`,
      email: `customer${n}@example.org`,
      phone: pick(n, `+44 20 7946 ${n}`, null),
      address: { street: `${n} Long Street`, city: "Example City", zip: pick(n, undefined, `EX${n}`, `AM${n}`) },
    },
    lines: [1, 2, 3].map((count) => ({
      sku: `SKU-${n}-00000${count}`,
      count,
      price: count * 1.25 + 0.1,
      note: pick(n + count, undefined, undefined, "Fragile, this side up"),
    })),
    payment: pick(
      n,
      { kind: "card", last4: "4242", expires: 2030 },
      { kind: "transfer", iban: `GB00 0000 ${n}` },
      { kind: "cash" },
    ),
  }),
  (n) => ({
    id: n,
    title: `What happened on day ${n}`,
    tags: ["news", `day ${n}`],
    author: author(n),
    edited: pick(n, undefined, 1000 + n),
    source: pick(n, n, `import ${n}`, n),
  }),
  (n) => ({
    user: pick(n, author(n), author(n), null),
    events: [0, 1, 2, 3].map((at) =>
      pick(
        n + at,
        { type: "click", at: { x: n + 0.5, y: at + 0.5 }, button: pick(n, "left", "right") },
        { type: "key", code: "Enter", repeat: at === 0 },
        { type: "scroll", by: at - 1.5 },
      ),
    ),
  }),
];

/** 300 records, in which record `n` is of type `n % 3`. They are parsed from text, so equal strings are not one string. */
export function records(change = () => {}) {
  return Array.from({ length: 300 }, (_, n) => {
    const record = MAKERS[n % 3](Math.floor(n / 3));
    change(record, n % 3, Math.floor(n / 3));
    return JSON.parse(JSON.stringify(record));
  });
}

/** Gives a record one or two faults, in places that vary. */
export function damage(record, type, n) {
  if (type === 0 && n % 2 === 0) delete record.customer.address.city;
  if (type === 0 && n % 4 > 0) record.lines[n % 3].count = null;
  if (type === 1) record[pick(n, "id", "title")] = true;
  if (type === 2) record.events[n % 4] = pick(n, { type: "hover" }, { type: "key", code: 1 });
}

/** Makes one record in four differ, near its end. */
export function alter(record, type, n) {
  if (n % 4 > 0) return;
  if (type === 0) record.lines[2].price = 0.5;
  if (type === 1) record.source = -1;
  if (type === 2) record.events[3] = { type: "scroll", by: 99.5 };
}
