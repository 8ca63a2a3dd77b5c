/**
 * Keeps `--keyboard`, on an element, at the height that a phone's keyboard covers. A browser lays the page out as if
 * there were none, so whatever sticks to the bottom would be behind it. The result stops that.
 * @type {(element: HTMLElement) => () => void}
 */
export function followKeyboard(element) {
  function measure() {
    const { height, offsetTop, scale } = visualViewport;
    // A pinch shrinks the visible part too, and covers nothing.
    const covered = scale > 1 ? 0 : Math.max(innerHeight - height - offsetTop, 0);
    element.style.setProperty("--keyboard", `${covered}px`);
  }
  const listening = new AbortController();
  for (const type of ["resize", "scroll"]) visualViewport.addEventListener(type, measure, { signal: listening.signal });
  return () => listening.abort();
}
