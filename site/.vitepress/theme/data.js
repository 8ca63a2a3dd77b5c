import { withBase } from "vitepress";

/**
 * Fetches what the build stored with `writeData`.
 * @type {(name: string, signal?: AbortSignal) => Promise<unknown>}
 */
export async function fetchData(name, signal) {
  const response = await fetch(withBase(`/data/${name}.json`), { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}
