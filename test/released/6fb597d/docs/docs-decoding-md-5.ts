import { Arr, Bool, constrain, Decoder, Either, Encoder, fromStandardSchema, fromText, given, Int } from "kindred-ts";
import { Str, struct, summon, toStandardSchema, typeToken, withDefault, type DecodeIssue } from "kindred-ts";

const Post = struct("Post", { title: constrain(Str, { maxLength: 5 }), tags: Arr(Str) });
const posts = summon(Decoder(Post));

posts.decode({ title: "Hello", tags: [] }); // => Right({ title: 'Hello', tags: [] })
Decoder.decodeOrThrow(posts, { title: "Hello" }); // throws DecodeError: tags: Expected an array, got nothing
const inFrench = ({ code, bound }: DecodeIssue) => (code === "maxLength" ? `${Number(bound)} au plus` : "Invalide");
posts.decode({ title: "Bonjour", tags: [1] }).mapError(({ issues }) => issues.map(inFrench)); // => Left([ '5 au plus', 'Invalide' ])
const Search = struct("Search", { page: withDefault(Int, 1), tags: Arr(Str), all: withDefault(Bool, false) });
const searches = fromText.summon(Decoder(Search));

searches.decode(new URLSearchParams("page=2&tags=a")); // => Right({ page: 2, tags: [ 'a' ], all: false })
searches.decode(new URLSearchParams("page=2x&tags=a")).mapError((error) => error.message); // => Left('page: Expected a whole number')
const parseLink = (text: string) => Either.try(() => new URL(text)).mapError(() => "Expected a URL");
const Link = typeToken("Link")
  .of<URL>()
  .with((Link) => [
    given(Decoder(Link), Decoder.andThen(summon(Decoder(Str)), parseLink)),
    given(
      Encoder(Link),
      Encoder.contramap(summon(Encoder(Str)), (url: URL) => url.href),
    ),
  ]);
summon(Decoder(Arr(Link)))
  .decode(["nowhere"])
  .mapError((error) => error.message); // => Left('[0]: Expected a URL')
fromStandardSchema(toStandardSchema(posts)).decode({ title: "Hi", tags: [] }); // => Right({ title: 'Hi', tags: [] })
