import { Arr, Decoder, Int, key, MapK, Ord, Str, struct, summon, typeToken } from "kindred-ts";

const [port, host] = [key<number>("port"), key<string>("host")];
const config = MapK.of([port, 80], [host, "example.org"]);
config.getOrThrow(port) + 1; // => 81
// @ts-expect-error 'string' is not assignable to parameter of type 'number'
config.set(port, "80");

const Person = struct("Person", { name: Str, age: Int });
summon(Decoder(Arr(Person))).decode([{ name: "Ada", age: 36 }]); // => Right([ { name: 'Ada', age: 36 } ])

const Upload = struct("Upload", { owner: Person, files: Arr(typeToken("Blob").of<Blob>()) });
// @ts-expect-error "No given Ord<Blob>, needed by Upload.files[]"
summon(Ord(Upload));
