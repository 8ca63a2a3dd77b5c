// The thread in which `npm run learn` runs the checks of one attempt. It posts "started", and then their problems.
import { inspect } from "node:util";
import { parentPort, workerData } from "node:worker_threads";
import * as library from "kindred-ts";
import { runChecks } from "./learn-checks.js";

parentPort!.postMessage("started");
void runChecks(workerData, library, inspect).then((problems) => parentPort!.postMessage(problems));
