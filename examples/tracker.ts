// An issue tracker's model: twelve types in `tracker/` that refer to each other, and one generic store for any of them.
import { Arr, deriveLater, given, JsonSchema, scope, Show, summon, toJsonSchema } from "kindred-ts";
import { Activity } from "./tracker/activity.ts";
import { Company, User } from "./tracker/people.ts";
import { Milestone, type Ticket } from "./tracker/planning.ts";
import { storeOf } from "./tracker/store.ts";

const ada: User = { login: "ada" };
const crash: Ticket = { id: 1, title: "Crash on start", assignee: ada, labels: [{ text: "bug" }], history: [] };
const history: Activity[] = [
  { type: "link", blockedBy: crash },
  { type: "comment", author: ada, text: "After the crash", reactions: [] },
];
const release: Milestone = {
  due: new Date("2030-01-31"),
  tickets: [crash, { id: 2, title: "Dark theme", labels: [], history }],
};

// One helper serves every token, and each store has its token's type.
const milestones = storeOf(Arr(Milestone), "[]");
console.log("written:", milestones.save([release]), "and again:", milestones.save([structuredClone(release)]));
const titles = milestones.load().map((all) => all.flatMap(({ tickets }) => tickets.map(({ title }) => title)));
console.log(titles);

// An error's path runs through types from all three files.
const damaged =
  '{ "type": "comment", "text": "", "reactions": [], "author": { "login": "bo", "watching": [{ "id": 1.5, "title": "", "labels": [], "history": [] }] } }';
const loaded = storeOf(Activity, damaged).load();
if (loaded.tag === "left") console.log(loaded.error.message);

const schema = toJsonSchema(summon(JsonSchema(Company)));
console.log(schema["title"], "refers to:", Object.keys(schema["$defs"] ?? {}).join(", "));

// The model does not list `Show`. A scope derives it later, and its given for `User` wins at every depth.
const logging = scope(deriveLater(Show), given(Show(User), { show: ({ login }) => `@${login}` }));
console.log(logging.summon(Show(Activity)).show({ type: "link", blockedBy: crash }));
