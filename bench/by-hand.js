// `Eq`, `Ord`, `Hash` and `Encoder` for `app-model.js`, as one would write them without a library. They give the same
// results as ours, and so use our hash of a string and of a number. The encoders check no value.
import { Hash, Num, Str } from "../dist/joined/index.js";

const sameLine = (a, b) => a.sku === b.sku && a.count === b.count && a.price === b.price && a.note === b.note;
const sameAuthor = (a, b) => a.id === b.id && a.name === b.name && a.avatar === b.avatar;
const sameAddress = (a, b) => a.street === b.street && a.city === b.city && a.zip === b.zip;
const sameCustomer = (a, b) =>
  a.name === b.name && a.email === b.email && a.phone === b.phone && sameAddress(a.address, b.address);
const samePayment = (a, b) =>
  a.kind === b.kind && (a.kind === "card" ? a.last4 === b.last4 && a.expires === b.expires : a.iban === b.iban);
function sameEvent(a, b) {
  if (a.type !== b.type) return false;
  if (a.type === "click") return a.at.x === b.at.x && a.at.y === b.at.y && a.button === b.button;
  return a.type === "key" ? a.code === b.code && a.repeat === b.repeat : a.by === b.by;
}

export const equals = [
  (a, b) =>
    a.id === b.id &&
    a.status === b.status &&
    a.gift === b.gift &&
    sameCustomer(a.customer, b.customer) &&
    a.lines.length === b.lines.length &&
    a.lines.every((line, at) => sameLine(line, b.lines[at])) &&
    samePayment(a.payment, b.payment),
  (a, b) =>
    a.id === b.id &&
    a.title === b.title &&
    a.tags.length === b.tags.length &&
    a.tags.every((tag, at) => tag === b.tags[at]) &&
    sameAuthor(a.author, b.author) &&
    a.edited === b.edited &&
    a.source === b.source,
  (a, b) =>
    (a.user === null || b.user === null ? a.user === b.user : sameAuthor(a.user, b.user)) &&
    a.events.length === b.events.length &&
    a.events.every((event, at) => sameEvent(event, b.events[at])),
];

const [STATUSES, PAYMENTS] = [
  { open: 0, paid: 1, sent: 2 },
  { card: 0, transfer: 1, cash: 2 },
];
const [EVENTS, BUTTONS] = [
  { click: 0, key: 1, scroll: 2 },
  { left: 0, right: 1 },
];

const byText = (a, b) => (a === b ? 0 : a < b ? -1 : 1);
const byNumber = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const isText = (value) => typeof value === "string";
const byTextOrNone = (a, b) => (isText(a) && isText(b) ? byText(a, b) : Number(isText(a)) - Number(isText(b)));
const byAuthor = (a, b) => byNumber(a.id, b.id) || byText(a.name, b.name) || byTextOrNone(a.avatar, b.avatar);
const byLine = (a, b) =>
  byText(a.sku, b.sku) || byNumber(a.count, b.count) || byNumber(a.price, b.price) || byTextOrNone(a.note, b.note);
const byCustomer = (a, b) =>
  byText(a.name, b.name) ||
  byText(a.email, b.email) ||
  byTextOrNone(a.phone, b.phone) ||
  byText(a.address.street, b.address.street) ||
  byText(a.address.city, b.address.city) ||
  byTextOrNone(a.address.zip, b.address.zip);
function byPayment(a, b) {
  if (a.kind !== b.kind) return byNumber(PAYMENTS[a.kind], PAYMENTS[b.kind]);
  return a.kind === "card" ? byText(a.last4, b.last4) || byNumber(a.expires, b.expires) : byText(a.iban, b.iban);
}
function byEvent(a, b) {
  if (a.type !== b.type) return byNumber(EVENTS[a.type], EVENTS[b.type]);
  if (a.type === "key") return byText(a.code, b.code) || byNumber(Number(a.repeat), Number(b.repeat));
  if (a.type === "scroll") return byNumber(a.by, b.by);
  return byNumber(a.at.x, b.at.x) || byNumber(a.at.y, b.at.y) || byNumber(BUTTONS[a.button], BUTTONS[b.button]);
}
function byItems(a, b, by) {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const order = by(a[at], b[at]);
    if (order !== 0) return order;
  }
  return byNumber(a.length, b.length);
}
function bySource(a, b) {
  if (typeof a !== typeof b) return typeof a === "string" ? -1 : 1;
  return typeof a === "string" ? byText(a, b) : byNumber(a, b);
}

export const compare = [
  (a, b) =>
    byNumber(a.id, b.id) ||
    (a.status === b.status ? 0 : byNumber(STATUSES[a.status], STATUSES[b.status])) ||
    byNumber(Number(a.gift), Number(b.gift)) ||
    byCustomer(a.customer, b.customer) ||
    byItems(a.lines, b.lines, byLine) ||
    byPayment(a.payment, b.payment),
  (a, b) =>
    byNumber(a.id, b.id) ||
    byText(a.title, b.title) ||
    byItems(a.tags, b.tags, byText) ||
    byAuthor(a.author, b.author) ||
    byNumber(a.edited ?? -Infinity, b.edited ?? -Infinity) ||
    bySource(a.source, b.source),
  (a, b) =>
    (a.user && b.user ? byAuthor(a.user, b.user) : Number(!!a.user) - Number(!!b.user)) ||
    byItems(a.events, b.events, byEvent),
];

const [mix, text, number] = [Hash.combine, Str.hash.hash, Num.hash.hash];
const mix2 = (a, b) => mix(mix(0, a), b);
const mix3 = (a, b, c) => mix(mix2(a, b), c);
const textOrNone = (value) => (isText(value) ? mix(1, text(value)) : mix(0, 0));
const hashAuthor = (it) => mix3(number(it.id), text(it.name), textOrNone(it.avatar));
const hashLine = (it) => mix(mix3(text(it.sku), number(it.count), number(it.price)), textOrNone(it.note));
const hashAddress = (it) => mix3(text(it.street), text(it.city), textOrNone(it.zip));
const hashCustomer = (it) => mix(mix3(text(it.name), text(it.email), textOrNone(it.phone)), hashAddress(it.address));
function hashPayment(it) {
  if (it.kind === "card") return mix(0, mix2(text(it.last4), number(it.expires)));
  return it.kind === "transfer" ? mix(1, mix(0, text(it.iban))) : mix(2, 0);
}
function hashEvent(it) {
  if (it.type === "click") return mix(0, mix2(mix2(number(it.at.x), number(it.at.y)), mix(BUTTONS[it.button], 0)));
  return it.type === "key" ? mix(1, mix2(text(it.code), Number(it.repeat))) : mix(2, mix(0, number(it.by)));
}

export const hash = [
  (it) => {
    const head = mix3(number(it.id), mix(STATUSES[it.status], 0), Number(it.gift));
    const lines = it.lines.reduce((sofar, line) => mix(sofar, hashLine(line)), 0);
    return mix(mix(mix(head, hashCustomer(it.customer)), lines), hashPayment(it.payment));
  },
  (it) => {
    const tags = it.tags.reduce((sofar, tag) => mix(sofar, text(tag)), 0);
    const edited = it.edited === undefined ? mix(0, 0) : mix(1, number(it.edited));
    const source = typeof it.source === "string" ? mix(0, text(it.source)) : mix(1, number(it.source));
    return mix(mix(mix(mix3(number(it.id), text(it.title), tags), hashAuthor(it.author)), edited), source);
  },
  (it) =>
    mix2(
      it.user ? mix(1, hashAuthor(it.user)) : mix(0, 0),
      it.events.reduce((sofar, event) => mix(sofar, hashEvent(event)), 0),
    ),
];

const writeAuthor = ({ id, name, avatar }) => ({ id, name, avatar });
const writeLine = ({ sku, count, price, note }) =>
  note === undefined ? { sku, count, price } : { sku, count, price, note };
const writeAddress = ({ street, city, zip }) => (zip === undefined ? { street, city } : { street, city, zip });
const writeCustomer = ({ name, email, phone, address }) => ({ name, email, phone, address: writeAddress(address) });
function writePayment(it) {
  if (it.kind === "card") return { kind: "card", last4: it.last4, expires: it.expires };
  return it.kind === "transfer" ? { kind: "transfer", iban: it.iban } : { kind: "cash" };
}
function writeEvent(it) {
  if (it.type === "click") return { type: "click", at: { x: it.at.x, y: it.at.y }, button: it.button };
  return it.type === "key" ? { type: "key", code: it.code, repeat: it.repeat } : { type: "scroll", by: it.by };
}

export const encode = [
  ({ id, status, gift, customer, lines, payment }) => ({
    id,
    status,
    gift,
    customer: writeCustomer(customer),
    lines: lines.map(writeLine),
    payment: writePayment(payment),
  }),
  ({ id, title, tags, author, edited, source }) =>
    edited === undefined
      ? { id, title, tags: tags.slice(), author: writeAuthor(author), source }
      : { id, title, tags: tags.slice(), author: writeAuthor(author), edited, source },
  ({ user, events }) => ({ user: user && writeAuthor(user), events: events.map(writeEvent) }),
];
