/**
 * Stands in for an instance that refers to itself, until it is built. It can be held at once, and used
 * later. It is a proxy because an instance may be any object, or a bare function.
 */
export function standIn(instance: () => unknown): unknown {
  const methods = new Map<PropertyKey, unknown>();
  return new Proxy(() => {}, {
    apply: (_, self, args) => Reflect.apply(Object(instance()), self, args),
    has: (_, name) => name in Object(instance()),
    get(_, name) {
      if (methods.has(name)) return methods.get(name);
      const real: object = Object(instance());
      const member: unknown = Reflect.get(real, name);
      // A class instance's methods must get the instance itself as `this`.
      return typeof member === "function" ? methods.set(name, member.bind(real)).get(name) : member;
    },
  });
}
