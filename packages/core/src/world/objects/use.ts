import { TICKS_PER_SECOND } from "../../game/state";
import type { Game, Scope, Step } from "../../game/step";
import { giveItem, hasRoomFor, statsOf } from "../../rpg";
import { startDialog } from "../../story";
import { behaviourOf, changeEntity, isHostile } from "../actors/entities";
import { strike } from "../actors/harm";
import { facingAlong } from "../geometry/facing";
import type { GameObject } from "../map/game-map";
import { remember, scopeOf, setPlayer } from "../scene";
import type { Entity } from "../state";
import { updatePresence } from "./presence";
import { sayField } from "./say";

/** Gives an item if there is room for it, and says so if there is not. */
function hand(step: Step, { item, count }: { readonly item: string; readonly count: number }) {
  if (!step.content.items.has(item)) return true;
  const hasRoom = hasRoomFor(step, item, count);
  if (hasRoom) giveItem(step, item, count);
  else step.emit({ type: "refused", reason: "bagFull" });
  return hasRoom;
}

function takeAway(step: Step, key: string) {
  remember(step, key, { gone: true });
  updatePresence(step);
}

export function pickUpActor(step: Step, { entity, actor = "" }: Scope): void {
  const pickup = step.content.actors.get(actor)?.pickup;
  if (!entity || !pickup || step.state.world.objects[entity]?.gone) return;
  if (!hand(step, pickup)) return;
  takeAway(step, entity);
  step.emit({ type: "objectUsed", object: entity });
}

/** The dialog that the scope's actor has for this moment. */
export function dialogOf(game: Game, scope: Scope): string | undefined {
  const dialogs = game.content.actors.get(scope.actor ?? "")?.talk?.dialogs;
  return dialogs?.find(({ dialog, when }) => dialog && game.test(when, scope))?.dialog;
}

const isFoe = (game: Game, entity: Entity) =>
  isHostile(behaviourOf(game, entity)) && game.content.actors.get(entity.actor)?.stats !== undefined;

/** What the interact key would do to an object; undefined if nothing. */
export function verbOf(
  game: Game,
  key: string,
  object: GameObject,
  entity?: Entity,
): "talk" | "use" | "strike" | undefined {
  const isUsed = game.state.world.objects[key]?.used;
  switch (object.role) {
    case "actor": {
      const actor = game.content.actors.get(object.fields.actor);
      if (actor?.shop || dialogOf(game, scopeOf(game, key, object))) return "talk";
      if (entity && isFoe(game, entity)) return "strike";
      return actor?.pickup && "use";
    }
    case "spawner":
      return entity && isFoe(game, entity) ? "strike" : undefined;
    case "item":
      return game.content.items.has(object.fields.item) ? "use" : undefined;
    case "trigger":
      return object.fields.on === "interact" ? "use" : undefined;
    case "chest":
    case "door":
      return isUsed ? undefined : "use";
    case "switch":
      return isUsed && object.fields.once ? undefined : "use";
    case "sign":
      return "use";
    default:
      return undefined;
  }
}

function approach(step: Step, entity: Entity, scope: Scope) {
  const { content, state } = step;
  const { player } = state.world;
  const dialog = dialogOf(step, scope);
  const shop = scope.own?.shop;
  if (dialog || shop) {
    const facing = facingAlong(player.x - entity.x, player.y - entity.y, entity.facing);
    changeEntity(step, entity.key, { facing, moving: false, path: [] });
    // Before the dialog, so that this talk does not count for a quest that the dialog starts.
    step.emit({ type: "talked", actor: entity.actor });
    if (dialog) startDialog(step, dialog, scope);
    else step.run([{ kind: "openShop", shop }], scope);
  } else if (!isFoe(step, entity)) pickUpActor(step, scope);
  else if (state.tick >= player.nextStrikeTick) {
    setPlayer(step, {
      nextStrikeTick: state.tick + content.settings.actors.playerStrikeSeconds * TICKS_PER_SECOND,
    });
    strike(step, statsOf(content, state.party[0]).attack, entity);
  }
}

/** Talks to, picks up, opens, reads or sets off an object of the current map. */
export function useObject(step: Step, key: string, object: GameObject): void {
  const scope = scopeOf(step, key, object);
  const entity = step.state.world.entities.find((each) => each.key === key);
  if (entity) return approach(step, entity, scope);
  if (!("effects" in object.fields)) return;
  let { effects } = object.fields;
  if ("unlocked" in object.fields && !step.test(object.fields.unlocked, scope)) {
    return sayField(step, key, "lockedText", object.fields.lockedText, scope);
  }
  if ("item" in object.fields && !hand(step, object.fields)) return;

  if (object.role === "item" || (object.role === "trigger" && object.fields.once)) takeAway(step, key);
  else if (object.role === "sign") sayField(step, key, "text", object.fields.text, scope);
  else if (object.role !== "trigger") {
    const used = !step.state.world.objects[key]?.used;
    remember(step, key, { used });
    if (object.role === "switch" && !used) effects = object.fields.offEffects;
  }
  step.emit({ type: "objectUsed", object: key });
  step.run(effects, scope);
}
