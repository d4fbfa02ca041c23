import {
  awaitsBattleAction,
  countInBag,
  obstacleToAction,
  spellsOf,
  type BattleAction,
  type Hero,
} from "@questloom/core";
import { html, type TemplateResult } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { spellLine } from "../bag/spell-line";
import type { Hud } from "../hud";
import { entry, itemPicture } from "../parts";

type Menu = "main" | "spells" | "items";
type AimedAction = Exclude<BattleAction, { kind: "run" }>;

/** The menus in which the player puts an action together. */
export class Commands {
  /** An action that still needs its target. */
  aiming: AimedAction | undefined;
  private menu: Menu = "main";

  constructor(private readonly hud: Hud) {}

  /** Steps out of a submenu, and says whether there was one. */
  back(): boolean {
    if (this.menu === "main" && !this.aiming) return false;
    this.go(this.aiming ? this.menu : "main");
    return true;
  }

  reset(): void {
    [this.menu, this.aiming] = ["main", undefined];
  }

  /** A click on a monster: the target of the action that is being aimed, or else of a plain attack. */
  strike(target: number): void {
    this.order({ ...(this.aiming ?? { kind: "attack" }), target });
  }

  view(hero: Hero): TemplateResult {
    const { hud, menu, aiming } = this;
    const back = entry(hud.say("back"), () => this.back());
    const entries = aiming
      ? html`<p class="dim" dir="auto">${hud.say("chooseTarget")}</p>
          ${back}`
      : menu === "main"
        ? this.mainMenu(hero)
        : [...this[menu](hero), back];
    const waiting = !awaitsBattleAction(hud.session.state);
    const look = aiming ? "aiming" : menu;
    return html`<div class="panel commands ${look} ${waiting ? "waiting" : ""}">
      ${keyed(look, entries)}
    </div>`;
  }

  private mainMenu(hero: Hero): TemplateResult[] {
    const { say, session } = this.hud;
    const waiting = !awaitsBattleAction(session.state);
    return [
      entry(say("attackCommand"), () => this.pick({ kind: "attack", target: 0 }), {
        first: true,
        disabled: waiting,
      }),
      entry(say("spells"), () => this.go("spells"), { disabled: waiting || this.spells(hero).length === 0 }),
      entry(say("items"), () => this.go("items"), { disabled: waiting || this.items(hero).length === 0 }),
      entry(say("run"), () => this.order({ kind: "run" }), {
        disabled: waiting || !session.state.battle?.canRun,
      }),
    ];
  }

  private spells(hero: Hero): TemplateResult[] {
    return spellsOf(this.hud.session.content, hero).map((spell) => {
      const action = { kind: "spell", spell, target: 0 } as const;
      return spellLine(this.hud, spell, () => this.pick(action), { disabled: this.isBarred(hero, action) });
    });
  }

  private items(hero: Hero): TemplateResult[] {
    const { hud } = this;
    const { content, state } = hud.session;
    const usable = new Set(
      state.bag.flatMap((stack) => (stack && content.items.get(stack.item)?.use ? [stack.item] : [])),
    );
    return [...usable].map((item) => {
      const action = { kind: "item", item, target: 0 } as const;
      const line = html`${itemPicture(hud, item)}<span class="grow">${hud.nameOf("item", item)}</span>
        <span class="dim">× ${countInBag(state, item)}</span>`;
      return entry(line, () => this.pick(action), { disabled: this.isBarred(hero, action) });
    });
  }

  private isBarred(hero: Hero, action: BattleAction): boolean {
    return obstacleToAction(this.hud.session.game, hero, action) !== undefined;
  }

  private go(menu: Menu): void {
    [this.menu, this.aiming] = [menu, undefined];
    this.hud.pointAt(".commands button:not([aria-disabled])");
  }

  private pick(action: AimedAction): void {
    const { content, state } = this.hud.session;
    const spell =
      action.kind === "spell"
        ? action.spell
        : action.kind === "item" && content.items.get(action.item)?.use?.spell;
    const hitsOne = action.kind === "attack" || content.spells.get(spell || "")?.target === "enemy";
    const standing = state.battle?.monsters.filter(({ hp }) => hp > 0).length ?? 0;
    if (!hitsOne || standing < 2) return this.order(action);
    this.aiming = action;
    this.hud.pointAt(".foe button");
  }

  private order(action: BattleAction): void {
    this.hud.send({ type: "battleAction", action });
    this.go("main");
  }
}
