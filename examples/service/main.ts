// `npm start` serves the shop on loopback until Ctrl-C or SIGTERM. A signal during the start stops that too.
import { once } from "node:events";
import { Service, ServiceError } from "kindred-ts";
import { app, Server } from "./app.ts";

const stopping = new AbortController();
for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => stopping.abort());

try {
  await using running = await app.summon(Service(Server)).start({ signal: stopping.signal });
  console.log(`Listening on ${running.value.listeningOrigin}`);
  await once(stopping.signal, "abort");
} catch (error) {
  if (!(error instanceof ServiceError)) throw error;
  console.error(`${error.message}: ${error.errors.join("; ")}`);
  process.exitCode = 1;
}
console.log("Stopped");
