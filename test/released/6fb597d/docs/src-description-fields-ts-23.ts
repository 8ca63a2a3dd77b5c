import { type Right } from "kindred-ts";
import { summon } from "kindred-ts";
import { struct } from "kindred-ts";
import { partial } from "kindred-ts";
import { withDefault } from "kindred-ts";
import { Bool } from "kindred-ts";
import { Str } from "kindred-ts";
import { Decoder } from "kindred-ts";
const Post = struct("Post", { title: Str, draft: withDefault(Bool, true) });
summon(Decoder(struct("PostPatch", partial(Post.fields)))).decode({ title: "a" }); // => Right({ title: 'a' })
 
export {};
