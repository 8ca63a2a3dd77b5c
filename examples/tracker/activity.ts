import { Arr, literal, recursive, Str, struct, union } from "kindred-ts";
import { classes, type Model } from "./classes.ts";
import { User } from "./people.ts";
import { Milestone, Ticket } from "./planning.ts";

export type Activity = Comment | Move | Link;
export const Activity: Model<"Activity", Activity> = recursive("Activity")
  .of<Activity>()
  .derives(...classes)
  .as(() => union("Activity", "type", [Comment, Move, Link]));

export interface Comment {
  readonly type: "comment";
  readonly author: User;
  readonly text: string;
  readonly reactions: readonly Reaction[];
}
export const Comment: Model<"Comment", Comment> = recursive("Comment")
  .of<Comment>()
  .derives(...classes)
  .as(() => struct("Comment", { type: literal("comment"), author: User, text: Str, reactions: Arr(Reaction) }));

export interface Reaction {
  readonly emoji: string;
  readonly by: User;
}
export const Reaction: Model<"Reaction", Reaction> = recursive("Reaction")
  .of<Reaction>()
  .derives(...classes)
  .as(() => struct("Reaction", { emoji: Str, by: User }));

export interface Move {
  readonly type: "move";
  readonly to: Milestone;
}
export const Move: Model<"Move", Move> = recursive("Move")
  .of<Move>()
  .derives(...classes)
  .as(() => struct("Move", { type: literal("move"), to: Milestone }));

export interface Link {
  readonly type: "link";
  readonly blockedBy: Ticket;
}
export const Link: Model<"Link", Link> = recursive("Link")
  .of<Link>()
  .derives(...classes)
  .as(() => struct("Link", { type: literal("link"), blockedBy: Ticket }));
