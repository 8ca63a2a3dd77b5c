// One adapter for each library, loaded only in that library's process.
const kindred = async (makeKey) => {
  const library = await import("../dist/joined/index.js");
  return {
    key: makeKey(library),
    empty: () => library.MapK.empty(),
    get: (map, key) => map.get(key),
    set: (map, key, value) => map.set(key, value),
    walk: (map, visit) => map.forEach(visit),
  };
};

// Peers get the keys that they are fastest with: short strings, or the tokens that they make themselves.
const name = (index) => `key${index}`;

const immutable = async (kind) => {
  const { [kind]: make } = await import("immutable");
  return {
    key: name,
    empty: () => make(),
    get: (map, key) => map.get(key),
    set: (map, key, value) => map.set(key, value),
    walk: (map, visit) => map.forEach(visit),
  };
};

export const libraries = {
  MapK: () =>
    kindred(
      ({ key }) =>
        (index) =>
          key(name(index)),
    ),
  "MapK, own key class": () =>
    kindred(({ Keyed }) => {
      class Field extends Keyed {
        constructor(label) {
          super();
          this.label = label;
        }
      }
      return (index) => Object.freeze(new Field(name(index)));
    }),
  "native Map (mutable)": async () => ({
    key: (index) => ({ label: name(index) }),
    empty: () => new Map(),
    get: (map, key) => map.get(key),
    set: (map, key, value) => map.set(key, value),
    walk: (map, visit) => map.forEach(visit),
  }),
  "Effect Context": async () => {
    const Context = await import("effect/Context");
    return {
      key: (index) => Context.Service(name(index)),
      empty: Context.empty,
      get: (map, key) => Context.getUnsafe(map, key),
      set: (map, key, value) => Context.add(map, key, value),
    };
  },
  "Effect HashMap": async () => {
    const HashMap = await import("effect/HashMap");
    return {
      key: name,
      empty: HashMap.empty,
      get: (map, key) => HashMap.getUnsafe(map, key),
      set: (map, key, value) => HashMap.set(map, key, value),
      walk: (map, visit) => HashMap.forEach(map, visit),
    };
  },
  "Immutable Map": () => immutable("Map"),
  "Immutable OrderedMap": () => immutable("OrderedMap"),
  "OpenTelemetry context": async () => {
    const { createContextKey, ROOT_CONTEXT } = await import("@opentelemetry/api");
    return {
      key: (index) => createContextKey(name(index)),
      empty: () => ROOT_CONTEXT,
      get: (map, key) => map.getValue(key),
      set: (map, key, value) => map.setValue(key, value),
    };
  },
  hamt_plus: async () => {
    const { default: hamt } = await import("hamt_plus");
    return {
      key: name,
      empty: () => hamt.make(),
      get: (map, key) => map.get(key),
      set: (map, key, value) => map.set(key, value),
      walk: (map, visit) => map.forEach(visit),
    };
  },
};

/** These copy the whole map on writes, so filling a large one takes quadratic time. */
export const copying = ["Effect Context", "OpenTelemetry context"];

export function fill(library, keys, start = library.empty(), value = 1) {
  let map = start;
  for (let index = 0; index < keys.length; index++) map = library.set(map, keys[index], value);
  return map;
}
