import type { FighterId, GameEvent } from "@questloom/core";
import type { Hud } from "../hud";

/** Monsters of one kind get letters, so that the log and the targets can tell them apart. */
export function fighterName(hud: Hud, { side, index }: FighterId): string {
  if (side === "party") return hud.heroName();
  const kinds = hud.session.state.battle?.monsters.map(({ monster }) => monster) ?? [];
  const kind = kinds[index] ?? "";
  const sameKind = (list: string[]): number => list.filter((each) => each === kind).length;
  const letter = String.fromCharCode(65 + (sameKind(kinds.slice(0, index)) % 26));
  return hud.nameOf("monster", kind) + (sameKind(kinds) > 1 ? ` ${letter}` : "");
}

/** What the battle's log says of an event. */
export function narrate(hud: Hud, event: GameEvent): string[] {
  const { say, nameOf } = hud;
  if (event.type === "battleStarted") {
    return event.monsters.map((_, index) =>
      say("appears", { name: fighterName(hud, { side: "monsters", index }) }),
    );
  }
  if (event.type === "escapeFailed") return [say("escapeFailed")];
  if (!("fighter" in event)) return [];
  const name = fighterName(hud, event.fighter);
  switch (event.type) {
    case "hurt": {
      const { battle, party } = hud.session.state;
      const fighter = (event.fighter.side === "party" ? party : battle?.monsters)?.[event.fighter.index];
      return [
        say("takesDamage", { name, amount: event.amount }),
        ...(fighter?.hp === 0 ? [say("isDefeated", { name })] : []),
      ];
    }
    case "healed":
    case "mpRestored":
      return [
        say("recovers", { name, amount: event.amount, thing: say(event.type === "healed" ? "hp" : "mp") }),
      ];
    case "statusGained":
    case "statusEnded":
      return [
        say(event.type === "statusGained" ? "gainsStatus" : "losesStatus", {
          name,
          thing: nameOf("status", event.status),
        }),
      ];
    case "fighterActed": {
      const { action } = event;
      if (action.kind === "spell") return [say("casts", { name, thing: nameOf("spell", action.spell) })];
      if (action.kind === "item") return [say("uses", { name, thing: nameOf("item", action.item) })];
      return [say(({ attack: "attacks", run: "runs", skip: "cannotAct" } as const)[action.kind], { name })];
    }
  }
}
