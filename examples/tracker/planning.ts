import { Arr, constrain, DateTime, Int, optional, recursive, Str, struct } from "kindred-ts";
import { Activity } from "./activity.ts";
import { classes, type Model } from "./classes.ts";
import { Team, User } from "./people.ts";

export interface Project {
  readonly name: string;
  readonly owner?: Team;
  readonly milestones: readonly Milestone[];
}
export const Project: Model<"Project", Project> = recursive("Project")
  .of<Project>()
  .derives(...classes)
  .as(() => struct("Project", { name: Str, owner: optional(Team), milestones: Arr(Milestone) }));

export interface Milestone {
  readonly due: Date;
  readonly tickets: readonly Ticket[];
}
export const Milestone: Model<"Milestone", Milestone> = recursive("Milestone")
  .of<Milestone>()
  .derives(...classes)
  .as(() => struct("Milestone", { due: DateTime, tickets: Arr(Ticket) }));

export interface Ticket {
  readonly id: number;
  readonly title: string;
  readonly assignee?: User;
  readonly labels: readonly Label[];
  readonly history: readonly Activity[];
}
export const Ticket: Model<"Ticket", Ticket> = recursive("Ticket")
  .of<Ticket>()
  .derives(...classes)
  .as(() =>
    struct("Ticket", {
      id: Int,
      title: constrain(Str, { minLength: 1 }),
      assignee: optional(User),
      labels: Arr(Label),
      history: Arr(Activity),
    }),
  );

export interface Label {
  readonly text: string;
  readonly project?: Project;
}
export const Label: Model<"Label", Label> = recursive("Label")
  .of<Label>()
  .derives(...classes)
  .as(() => struct("Label", { text: Str, project: optional(Project) }));
