// This file, `planning.ts` and `activity.ts` import each other. A body is a function, so it runs after all have loaded.
import { Arr, optional, recursive, Str, struct } from "kindred-ts";
import { classes, type Model } from "./classes.ts";
import { Project, Ticket } from "./planning.ts";

export interface Company {
  readonly name: string;
  readonly teams: readonly Team[];
}
export const Company: Model<"Company", Company> = recursive("Company")
  .of<Company>()
  .derives(...classes)
  .as(() => struct("Company", { name: Str, teams: Arr(Team) }));

export interface Team {
  readonly name: string;
  readonly members: readonly User[];
  readonly projects: readonly Project[];
}
export const Team: Model<"Team", Team> = recursive("Team")
  .of<Team>()
  .derives(...classes)
  .as(() => struct("Team", { name: Str, members: Arr(User), projects: Arr(Project) }));

export interface User {
  readonly login: string;
  readonly team?: Team;
  readonly watching?: readonly Ticket[];
}
export const User: Model<"User", User> = recursive("User")
  .of<User>()
  .derives(...classes)
  .as(() => struct("User", { login: Str, team: optional(Team), watching: optional(Arr(Ticket)) }));
