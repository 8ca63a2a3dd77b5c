// React driven by an observable map. A component subscribes to its own key, and renders again only for that.
import { key, ObservableMapK, type DefaultKey } from "kindred-ts";
import { useCallback, useEffect, useRef, useSyncExternalStore, type ReactNode } from "react";
import { createRoot } from "react-dom/client";

const count = key("count", { default: 0 });
const name = key("name", { default: "Ada" });
const store = ObservableMapK.empty();

// React compares snapshots by identity, so the key needs a shared `default` and not `makeDefault`.
function useKey<A>(own: DefaultKey<A>): A {
  const subscribe = useCallback((changed: () => void) => store.subscribe(own, changed), [own]);
  return useSyncExternalStore(subscribe, () => store.getOrDefault(own));
}

function Value<A>({ of }: { of: DefaultKey<A> }): ReactNode {
  const element = useRef<HTMLOutputElement>(null);
  const renders = useRef(0);
  useEffect(() => element.current?.setAttribute("data-renders", String(++renders.current)));
  return (
    <output id={of.label} ref={element}>
      {String(useKey(of))}
    </output>
  );
}

const increment = () => store.set(count, store.getOrDefault(count) + 1);

createRoot(document.body.appendChild(document.createElement("main"))).render(
  <>
    <Value of={count} /> <Value of={name} />
    <button onClick={increment}>Add one</button>
    <button onClick={() => store.batch(() => [increment(), increment(), increment()])}>Add three</button>
    <button onClick={() => store.set(name, "Grace")}>Rename</button>
  </>,
);
