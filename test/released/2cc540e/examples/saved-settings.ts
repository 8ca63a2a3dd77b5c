// Saves a typed map as JSON, and restores it. A record of keys names the fields; a struct describes their values.
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DateTime, Decoder, Either, Encoder, Int, key, MapK, optional, SetOf, Str, struct, summon } from "kindred-ts";

const keys = { port: key<number>("port"), tags: key<ReadonlySet<string>>("tags"), lastRun: key<Date>("lastRun") };
const Saved = struct("Saved", { port: optional(Int), tags: optional(SetOf(Str)), lastRun: optional(DateTime) });

function save(path: string, settings: MapK): void {
  // A crash halfway leaves the old file whole.
  writeFileSync(`${path}.new`, JSON.stringify(summon(Encoder(Saved)).encode(settings.toObject(keys))));
  renameSync(`${path}.new`, path);
}

function restore(path: string): Either<unknown, MapK> {
  return Either.try((): unknown => JSON.parse(readFileSync(path, "utf8")))
    .flatMap((json) => summon(Decoder(Saved)).decode(json))
    .map((values) => MapK.empty().setObject(keys, values));
}

const folder = mkdtempSync(join(tmpdir(), "settings-"));
const path = join(folder, "settings.json");

save(path, MapK.of([keys.tags, new Set(["beta"])], [keys.lastRun, new Date(0)]));
console.log(readFileSync(path, "utf8"));
console.log(restore(path));

writeFileSync(path, '{ "port": "80", "tags": [1] }');
console.log(restore(path).mapError(String));
rmSync(folder, { recursive: true });
