import { dialogWays, type Dialog, type Scope } from "@questloom/core";
import { indexBy } from "../collections";
import type { Reach } from "./reach";
import type { Remark } from "./report";
import { capitalised, mapName, placeOf, thingAt } from "./words";

function* unreachablePlaces(reach: Reach): Generator<Remark> {
  const { content, catalogue, atlas } = reach.search.model;
  for (const map of content.maps.values()) {
    if (!reach.maps.has(map)) {
      yield { text: `The map ${mapName(map)} is never entered.`, place: { file: map.path } };
      continue;
    }
    const { targets, features } = atlas.layoutOf(map);
    for (const thing of new Set(
      [...targets, ...features.filter(({ kind }) => kind !== "solid")].map((each) => each.thing),
    )) {
      const name = capitalised(thingAt(content, thing));
      const [{ needs = [], scope = {} } = {}] = catalogue.unitsAt.get(thing.key) ?? [];
      const unmet = needs.find((need) => reach.isNeverTrue(need, scope, map.path));
      if (!reach.things.has(thing)) yield { text: `${name} is out of reach.`, place: placeOf(thing) };
      else if (unmet)
        yield { text: `${name} waits for ${unmet}, which is never true.`, place: placeOf(thing) };
    }
  }
}

/** The choices, branches and lines of a dialog whose conditions hold for none of those who open it. */
function* shutWays(reach: Reach, id: string, dialog: Dialog, scopes: readonly Scope[]): Generator<Remark> {
  for (const node of dialog.nodes) {
    const ways = [
      ...(node.kind === "line" ? [{ when: node.when ?? "", label: `line “${node.text}”` }] : []),
      ...dialogWays(node).map(({ when, text }) => ({
        when,
        label: text === undefined ? "branch" : `choice “${text}”`,
      })),
    ];
    for (const { when, label } of ways) {
      if (!when.trim() || !scopes.every((scope) => reach.isNeverTrue(when, scope))) continue;
      yield {
        text: `In the dialog “${id}”, the ${label} needs ${when}, which is never true.`,
        place: { file: `dialogs/${id}.json`, part: node.id },
      };
    }
  }
}

/** What no play can reach, as far as a complete search shows it. */
export function* unreachableIn(reach: Reach): Generator<Remark> {
  const { content, catalogue } = reach.search.model;
  yield* unreachablePlaces(reach);
  const openers = indexBy(
    [{ ...catalogue.opening, scope: {} }, ...catalogue.units.filter((unit) => reach.has(unit))],
    ({ dialogs }) => dialogs,
  );
  for (const [id, dialog] of content.dialogs) {
    const scopes = openers.get(id)?.map(({ scope }) => scope);
    if (scopes) yield* shutWays(reach, id, dialog, scopes);
    else yield { text: `The dialog “${id}” is never opened.`, place: { file: `dialogs/${id}.json` } };
  }
}
