// The components of the notes app. Each reads the store through `select`, and renders again only for what it read.
import { select, type ObservableMapK, type Selected, type UndoHistory } from "kindred-ts";
import { memo, useSyncExternalStore, type ReactNode } from "react";
import { addNote, ids, noteOf, wordCount } from "./notes.js";

/** The third argument lets it render on a server. */
function useSelected<A>({ subscribe, get }: Selected<A>): A {
  return useSyncExternalStore(subscribe, get, get);
}

const Note = memo(({ store, id }: { store: ObservableMapK; id: string }) => (
  <li>
    <textarea
      aria-label="Note"
      value={useSelected(select(store, noteOf(id)))}
      onChange={(event) => store.set(noteOf(id), event.target.value)}
    />
    <button onClick={() => store.delete(noteOf(id))}>Delete</button>
  </li>
));

export function Notes({ store, history }: { store: ObservableMapK; history: UndoHistory }): ReactNode {
  const all = useSelected(select(store, ids));
  const words = useSelected(select(store, wordCount));
  // A step of the history always changes a note, so these two buttons are rendered again with the list.
  return (
    <>
      <button onClick={() => addNote(store)}>Add</button>
      <button onClick={history.undo} disabled={!history.canUndo()}>
        Undo
      </button>
      <button onClick={history.redo} disabled={!history.canRedo()}>
        Redo
      </button>
      <ul>
        {all.map((id) => (
          <Note key={id} store={store} id={id} />
        ))}
      </ul>
      <output>{[all.length, "notes,", words, "words"].join(" ")}</output>
    </>
  );
}
