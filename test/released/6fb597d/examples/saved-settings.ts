// Saves settings to a file and restores them, also after a person has edited the file and made a mistake.
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DateTime, Either, Int, MapK, mapKLoad, mapKSave, savedKey, SetOf, Str, type LoadedMap } from "kindred-ts";

const port = savedKey("port", Int, { default: 80 });
const tags = savedKey("tags", SetOf(Str));
const lastRun = savedKey("lastRun", DateTime);

function save(path: string, settings: MapK): void {
  // A crash halfway leaves the old file whole.
  writeFileSync(`${path}.new`, JSON.stringify(mapKSave(settings), null, 2));
  renameSync(`${path}.new`, path);
}

function restore(path: string): Either<unknown, LoadedMap> {
  // `TextDecoder` drops the byte-order mark that some editors save, which `JSON.parse` would refuse.
  const json = Either.try((): unknown => JSON.parse(new TextDecoder().decode(readFileSync(path))));
  return json.flatMap((value) => mapKLoad(value, [port, tags, lastRun]));
}

const folder = mkdtempSync(join(tmpdir(), "settings-"));
const path = join(folder, "settings.json");

save(path, MapK.of([port, 8080], [tags, new Set(["beta"])], [lastRun, new Date(0)]));
console.log(readFileSync(path, "utf8"));
console.log(restore(path).map(({ map }) => map));

// As a Windows editor might save it, with a byte-order mark and its own line ends.
writeFileSync(path, `\uFEFF${readFileSync(path, "utf8").replace("8080", '"8081"').replaceAll("\n", "\r\n")}`);
const edited = restore(path);
if (edited.tag === "right") {
  const { map, problems } = edited.value;
  for (const { name, error } of problems) console.log(`${name}: ${error.message}`);
  console.log(map.getOrDefault(port), map.get(tags));
}
rmSync(folder, { recursive: true });
