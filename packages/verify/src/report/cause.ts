import { entryOf, type Content, type Scope, type Task } from "@questloom/core";
import { factsIn } from "../analysis/catalogue";
import { Demand, ENDING, fact, GOLD, splitFact, type Fact } from "../analysis/facts";
import { Footprint } from "../analysis/footprint";
import { awaitedBy } from "../analysis/quests";
import type { Thing, Unit } from "../analysis/unit";
import type { GoalId } from "../search/findings";
import type { Node } from "../search/search";
import type { Reach } from "./reach";
import type { Remark } from "./report";
import { bringsAbout, capitalised, itemName, mapName, placeOf, questName, thingAt } from "./words";

const MOST_REMARKS = 5;

/** Follows what is missing back to its root, in a search that is complete. */
class Detective {
  private readonly asked = new Set<unknown>();
  private readonly content: Content;

  constructor(
    private readonly reach: Reach,
    private readonly nodes: readonly Node[],
  ) {
    this.content = reach.search.model.content;
  }

  quest(id: string): Remark[] {
    const { content, nodes } = this;
    const quest = content.quests.get(id);
    const place = { file: `quests/${id}.json` };
    if (!quest) return [{ text: `There is no quest “${id}”.` }];
    if (this.repeats(quest))
      return [{ text: `${questName(content, id)} waits for itself, in a circle.`, place }];
    const records = nodes.flatMap(({ situation }) => entryOf(situation.state.quests, id) ?? []);
    if (records.length === 0) {
      const missing = quest.requires.find(
        (other) => other && !this.reach.everHolds(`questDone(${JSON.stringify(other)})`, {}),
      );
      if (missing)
        return [
          {
            text: `${questName(content, id)} needs ${questName(content, missing)} to be finished first.`,
            place,
          },
          ...this.quest(missing),
        ];
      const never = this.condition(quest.when, {}, "Its condition for starting", place);
      const starters = this.reach.search.model.catalogue.units.filter(({ starts }) => starts.has(id));
      const why =
        never.length > 0
          ? never
          : starters.length > 0
            ? this.units(starters, fact.quest(id))
            : [{ text: "Nothing in the game starts it.", place }];
      return [{ text: `${questName(content, id)} can never be started.`, place }, ...why];
    }
    const was = (task: Task, status: string): boolean =>
      records.some(({ tasks }) => entryOf(tasks, task.id)?.status === status);
    const open = quest.tasks.filter((task) => !task.optional && !was(task, "done"));
    const stuck = open.find((task) => was(task, "active")) ?? open[0];
    if (records.every(({ status }) => status === "failed"))
      return [{ text: `${questName(content, id)} fails as soon as it starts.`, place }];
    if (stuck) return this.task(id, stuck, was(stuck, "active"));
    return [
      {
        text:
          quest.tasks.length > 0
            ? "Each of its tasks can be done, but never all in one game."
            : "It has no tasks, and nothing completes it.",
        place,
      },
    ];
  }

  private task(id: string, task: Task, hasStarted: boolean): Remark[] {
    const { catalogue } = this.reach.search.model;
    const place = { file: `quests/${id}.json`, part: task.id };
    const head = {
      text: `The task “${task.text || task.id}” can never be ${hasStarted ? "done" : "started"}.`,
      place,
    };
    if (!hasStarted) return [head];
    const scope = { own: { quest: id } };
    if (task.kind === "condition" && task.condition.trim())
      return [head, ...this.condition(task.condition, scope, "Its condition", place)];
    if (task.kind === "fetch" || task.kind === "deliver") {
      const short = this.shortage(fact.item(task.item), task.count);
      if (short.length > 0) return [head, ...short];
    }
    const reading = { ...catalogue, demand: new Demand(), into: new Footprint(), scope, place };
    const awaited = awaitedBy(reading, task, []).filter((name) => splitFact(name)[0] !== "item");
    const advancers = (catalogue.writers.get(fact.quest(id)) ?? []).filter(({ kind }) => kind !== "rule");
    return [
      head,
      ...(awaited.length > 0
        ? awaited.flatMap((name) => this.fact(name))
        : this.units(advancers, fact.quest(id))),
    ];
  }

  private shortage(name: Fact, needed: number): Remark[] {
    const { lens } = this.reach.search.model;
    const most = this.nodes.reduce(
      (sum, { situation }) => Math.max(sum, Number(situation.values[lens.placeOf(name) ?? -1] ?? 0)),
      0,
    );
    if (most >= needed) return [];
    const what = name === GOLD ? "gold" : itemName(this.content, splitFact(name)[1]);
    return [
      ...(most > 0
        ? [{ text: `It takes ${needed} × ${what}, and the player can never have more than ${most}.` }]
        : []),
      ...this.fact(name, most > 0),
    ];
  }

  fact(name: Fact, hasSome = false): Remark[] {
    const { catalogue } = this.reach.search.model;
    const [kind, id] = splitFact(name);
    if (this.repeats(name)) return [];
    if (kind === "quest")
      return this.reach.everHolds(`questDone(${JSON.stringify(id)})`, {}) ? [] : this.quest(id);
    const sources = (catalogue.writers.get(name) ?? []).filter(
      ({ gifts }) => kind !== "item" || gifts.has(name),
    );
    if (sources.length === 0)
      return hasSome ? [] : [{ text: `Nothing in the game ${bringsAbout(this.content, name)}.` }];
    const isFar = ({ thing }: Unit): boolean => thing !== undefined && !this.reach.maps.has(thing.map);
    if (kind === "map" && sources.every(isFar))
      return [{ text: `Nothing that the player can get to ${bringsAbout(this.content, name)}.` }];
    const why = this.units(sources, name);
    const isSold = kind === "item" && sources.some(({ shops }) => shops.size > 0);
    return why.length > 0 || !isSold
      ? why
      : [
          {
            text: `${itemName(this.content, id)} is for sale, but the player can never pay for enough.`,
            place: sources[0]?.place,
          },
        ];
  }

  /** Why some of these units never do their part. */
  private units(units: readonly Unit[], name: Fact): Remark[] {
    return units.flatMap((unit) => {
      const { thing, needs, guards, scope, place } = unit;
      if (this.repeats(`${name} ${thing?.key ?? place.file}`)) return [];
      if (unit.kind === "rule" && unit.subject) return this.fact(fact.quest(unit.subject));
      if (thing && !this.reach.has(unit)) return this.outOfReach(thing);
      const label = thing ? `The condition on ${thingAt(this.content, thing)}` : "Its condition";
      const hidden =
        thing &&
        "hidden" in thing.object.fields &&
        thing.object.fields.hidden &&
        !this.nodes.some(({ situation }) => situation.state.world.objects[thing.key]?.shown);
      if (hidden)
        return [
          { text: `${capitalised(thingAt(this.content, thing))} is hidden, and is never shown.`, place },
        ];
      return [
        ...needs.flatMap((need) => this.condition(need, scope, label, place)),
        ...guards
          .filter(({ writes }) => writes.has(name))
          .flatMap((guard) =>
            this.condition(guard.condition, guard.scope, `${guard.label}: its condition`, guard.place),
          ),
      ];
    });
  }

  private condition(condition: string, scope: Scope, label: string, place: Remark["place"]): Remark[] {
    if (!condition.trim() || this.reach.everHolds(condition, scope)) return [];
    const facts = [...factsIn(this.reach.search.model.catalogue, condition, scope)];
    const isUnchanged = (name: Fact): boolean => {
      const at = this.reach.search.model.lens.placeOf(name) ?? -1;
      return new Set(this.nodes.map(({ situation }) => situation.values[at])).size === 1;
    };
    return [
      { text: `${label}, ${condition}, is never true.`, place },
      ...facts.filter(isUnchanged).flatMap((name) => this.fact(name)),
    ];
  }

  private outOfReach(thing: Thing): Remark[] {
    const { reach, content } = this;
    const { atlas, catalogue } = reach.search.model;
    const name = capitalised(thingAt(content, thing));
    if (!reach.maps.has(thing.map)) {
      return [
        { text: `${name} is on a map that the player can never get to.`, place: placeOf(thing) },
        ...this.fact(fact.arrive(thing.map.path)),
      ];
    }
    // What the player would have to pass to get from here to a place that they do reach.
    const layout = atlas.layoutOf(thing.map);
    const pocket = new Set(
      layout.cells.filter(
        ({ near, features }) => near.has(thing) || features.some((feature) => feature.thing === thing),
      ),
    );
    const barriers = new Set<Thing>();
    for (const { crossings, features } of pocket) {
      const isEdge = crossings.some(({ to }) => reach.search.reached.has(to));
      if (isEdge) for (const feature of features) barriers.add(feature.thing);
      for (const { to } of crossings) if (!reach.search.reached.has(to)) pocket.add(to);
    }
    const [barrier] = barriers;
    if (!barrier)
      return [
        {
          text: `${name} is behind walls: the player cannot get within reach of it on ${mapName(thing.map)}.`,
          place: placeOf(thing),
        },
      ];
    const own = fact.object(barrier.key);
    const facts = factsIn(catalogue, "when" in barrier.object.fields ? barrier.object.fields.when : "", {});
    const why = [
      ...this.units(catalogue.writers.get(own) ?? [], own),
      ...[...facts].flatMap((each) => this.fact(each)),
    ];
    return [
      {
        text: `${name} is behind ${thingAt(content, barrier)}, which the player can never get past.`,
        place: placeOf(thing),
      },
      ...why,
    ];
  }

  private repeats(question: unknown): boolean {
    return this.asked.has(question) || (this.asked.add(question), false);
  }
}

/** Why a goal cannot be reached. */
export function causeOf(reach: Reach, goal: GoalId): Remark[] {
  const detective = new Detective(reach, reach.search.nodes);
  const remarks =
    goal === null
      ? [{ text: "No effect “End the game” can ever run." }, ...detective.fact(ENDING)]
      : detective.quest(goal);
  const distinct = [...new Map(remarks.map((remark) => [remark.text, remark])).values()];
  // In a long chain, the two ends say the most.
  return distinct.length > MOST_REMARKS
    ? [...distinct.slice(0, 2), ...distinct.slice(2 - MOST_REMARKS)]
    : distinct;
}
