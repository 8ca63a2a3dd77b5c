// A notes app with undo and redo, saved in localStorage. Open it in two tabs, and each shows the other's edits.
import { ObservableMapK, persist, undoHistory, type MapStorage } from "kindred-ts";
import { createRoot } from "react-dom/client";
import { noteOf } from "./notes.js";
import { Notes } from "./view.js";

const storage: MapStorage = {
  read: () => localStorage.getItem("notes"),
  write: (text) => localStorage.setItem("notes", text),
  subscribe(changed) {
    addEventListener("storage", changed);
    return () => removeEventListener("storage", changed);
  },
};

const store = ObservableMapK.empty();
await persist(store, [noteOf], storage, { onProblem: ({ name, error }) => console.error(name, error) });

const main = document.body.appendChild(document.createElement("main"));
createRoot(main).render(<Notes store={store} history={undoHistory(store, [noteOf])} />);
