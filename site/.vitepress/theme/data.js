import { withBase } from "vitepress";

/**
 * Fetches what the build stored with `writeData`.
 * @type {(name: string) => Promise<unknown>}
 */
export async function fetchData(name) {
  const response = await fetch(withBase(`/data/${name}.json`));
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}
