import type { Content } from "../content/content";
import type { Scope } from "../game/step";
import type { Dialog } from "../story/dialogs/dialog";
import { dialogWays } from "../story/dialogs/nodes";
import type { Actor } from "../world/actors/actor";
import { feetOf, type Spot } from "../world/geometry/shape";
import { isPlayable } from "../world/map/game-map";
import { actorScope } from "../world/scene";
import { objectKey } from "../world/state";

/** An actor, as a dialog or a quest that comes from them would see them. */
export interface Speaker {
  readonly scope: Scope;
  /** The ground just in front of them, if a map has them. */
  readonly place?: { readonly map: string; readonly at: Spot };
}

function findSpeaker(
  content: Content,
  wanted: (talk: NonNullable<Actor["talk"]>) => boolean,
): Speaker | undefined {
  const ids = [...content.actors].filter(([, { talk }]) => talk && wanted(talk)).map(([id]) => id);
  if (ids[0] === undefined) return undefined;
  for (const map of content.maps.values()) {
    for (const object of isPlayable(map) ? map.objects : []) {
      if (object.role !== "actor" || !ids.includes(object.fields.actor)) continue;
      const { x, y } = feetOf(object.shape);
      return {
        scope: { entity: objectKey(map.path, object.id), ...actorScope(content, object.fields.actor) },
        place: { map: map.path, at: { x, y: y + map.tileHeight } },
      };
    }
  }
  return { scope: actorScope(content, ids[0]) };
}

/** Someone who has this dialog in their list. */
export const speakerOf = (content: Content, dialog: string): Speaker | undefined =>
  findSpeaker(content, ({ dialogs }) => dialogs.some((each) => each.dialog === dialog));

const startsQuest = (dialog: Dialog | undefined, quest: string): boolean =>
  (dialog?.nodes ?? [])
    .flatMap((node) =>
      node.kind === "effects" ? node.effects : dialogWays(node).flatMap(({ effects }) => effects ?? []),
    )
    .some((effect) => effect.kind === "startQuest" && effect.quest === quest);

/** Someone whose own quest this is, or whose dialog starts it. */
export const giverOf = (content: Content, quest: string): Speaker | undefined =>
  findSpeaker(
    content,
    (talk) =>
      talk.quest === quest ||
      talk.dialogs.some(({ dialog }) => startsQuest(content.dialogs.get(dialog), quest)),
  );
