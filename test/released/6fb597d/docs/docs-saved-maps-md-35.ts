import { Decoder, Either, Encoder, MapK, mapKSave, savedKey, Str, summon, typeToken } from "kindred-ts";

// @ts-expect-error No given Decoder<URL>
const refused = () => savedKey("home", typeToken("URL").of<URL>());

const home = savedKey("home", {
  decoder: Decoder.andThen(summon(Decoder(Str)), (text) =>
    Either.try(() => new URL(text)).mapError(() => "Expected a URL"),
  ),
  encoder: Encoder.contramap(summon(Encoder(Str)), (url: URL) => url.href),
});
JSON.stringify(mapKSave(MapK.of([home, new URL("https://example.org")]))); // => '{"savedMap":1,"entries":{"home":{"version":1,"value":"https://example.org/"}}}'
