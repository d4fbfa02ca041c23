import {
  awaitsBattleAction,
  statsOf,
  type Battle,
  type BattleResult,
  type FighterId,
  type Foe,
  type GameEvent,
  type Hero,
} from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { styleMap } from "lit-html/directives/style-map.js";
import type { Hud, PlayLayer } from "../hud";
import { backdrop, button, gold, itemPicture, meter, picture } from "../parts";
import { countedName } from "../play/notices";
import { opener } from "../play/overlay";
import { levelLabel, statusBadges, vitals } from "../play/vitals";
import { pauseScreen } from "../screens/pause";
import { Commands } from "./commands";
import { fighterName, narrate } from "./narration";

const LOG_LINES = 3;

type Blow = Extract<GameEvent, { amount: number; fighter: FighterId }>;

const keyOf = ({ side, index }: FighterId): string => `${side}${index}`;

export function battleScene(hud: Hud): PlayLayer {
  const { session } = hud;
  const commands = new Commands(hud);
  let log: string[] = [];
  let gains: string[] = [];
  const lastBlows = new Map<string, Blow>();

  /** Keyed by the blow, so that each one plays its animation afresh. */
  function struck(id: FighterId, body: unknown): unknown {
    const blow = lastBlows.get(keyOf(id));
    const figure =
      blow && session.content.settings.transitions.damageNumbers
        ? html`<span class="floater" aria-hidden="true">${blow.amount}</span>`
        : nothing;
    return keyed(blow, html`<div class="struck ${blow?.type ?? ""}">${body}${figure}</div>`);
  }

  function foe(battle: Battle, fighter: Foe, index: number): TemplateResult {
    const id: FighterId = { side: "monsters", index };
    const name = fighterName(hud, id);
    const acting = battle.action && battle.action.kind !== "skip" && keyOf(battle.turn) === keyOf(id);
    const open = fighter.hp > 0 && awaitsBattleAction(session.state);
    const strike = (): void => commands.strike(index);
    return html`<div class="foe ${fighter.hp > 0 ? "" : "fallen"} ${acting ? "acting" : ""}">
      <div class="badges">${statusBadges(hud, fighter)}</div>
      <div class="figure-box" @click=${open ? strike : nothing}>
        ${struck(id, picture(hud, session.content.monsters.get(fighter.monster)?.picture, "monster"))}
      </div>
      ${meter("hp", name, fighter.hp, statsOf(session.content, fighter).maxHp)}
      <div class="tag">
        ${open && commands.aiming ? button(name, strike, { look: "button name" }) : html`<span class="plate name" dir="auto">${name}</span>`}
      </div>
    </div>`;
  }

  const heroPanel = (hero: Hero, index: number): TemplateResult =>
    html`<div class="panel fighter">
      ${struck(
        { side: "party", index },
        html`<div class="spread">
            <h3 dir="auto">${hud.heroName()}</h3>
            ${statusBadges(hud, hero)}<span>${levelLabel(hud, hero)}</span>
          </div>
          ${vitals(hud, hero)}`,
      )}
    </div>`;

  const leave = (): void => hud.send({ type: "leaveBattle" });

  const summary = ({ outcome, xp, gold: coins, loot }: BattleResult): TemplateResult =>
    html`<div class="panel result ${outcome}" role="alert">
      <h2 dir="auto">${hud.say(outcome)}</h2>
      <div class="rewards">
        ${xp > 0 ? html`<span>+${xp} ${hud.say("xp")}</span>` : nothing}${coins > 0 ? gold(hud, coins) : nothing}
        ${loot.map(({ item, count }) => html`<span class="with-icon" dir="auto">${itemPicture(hud, item)}${countedName(hud, item, count)}</span>`)}
      </div>
      ${gains.map((text) => html`<p class="good" dir="auto">${text}</p>`)}
      ${button(hud.say("continue"), leave, { first: true })}
    </div>`;

  function note(event: GameEvent): void {
    if (event.type === "fighterActed" && event.fighter.side === "party") log = [];
    log = [...log, ...narrate(hud, event)].slice(-LOG_LINES);
    if ("fighter" in event && "amount" in event) lastBlows.set(keyOf(event.fighter), event);
    if (event.type === "levelReached") gains.push(hud.say("levelNotice", { amount: event.level }));
    if (event.type === "spellLearned")
      gains.push(hud.say("spellNotice", { name: hud.nameOf("spell", event.spell) }));
  }

  function forget(): void {
    [log, gains] = [[], []];
    lastBlows.clear();
    commands.reset();
  }

  return {
    forget,
    covers: true,
    isOpen: () => session.state.battle !== null,

    back() {
      if (session.state.battle?.result) leave();
      else if (!commands.back()) hud.open(pauseScreen(hud));
    },

    hear(events) {
      for (const event of events) {
        if (event.type === "battleStarted") forget();
        if (session.state.battle) note(event);
      }
    },

    view() {
      const { battle, party } = session.state;
      if (!battle) return html``;
      const image =
        session.content.zones.get(battle.zone)?.backdrop || session.content.settings.battle.backdrop;
      const chooser = (battle.turn.side === "party" && party[battle.turn.index]) || party[0];
      return html`<section class="battle" role="dialog" aria-label=${hud.say("battle")}>
        ${backdrop(hud, image)}
        <div class="heading">
          <div class="plate log" role="log">${log.map((line) => html`<p dir="auto">${line}</p>`)}</div>
          ${opener(hud, "pause", "menu", "menu")}
        </div>
        <div class="field">
          <div class="foes" style=${styleMap({ "--count": battle.monsters.length })}>
            ${battle.monsters.map((fighter, index) => foe(battle, fighter, index))}
          </div>
          ${battle.result ? summary(battle.result) : nothing}
        </div>
        <div class="ranks">${battle.result ? nothing : commands.view(chooser)}${party.map(heroPanel)}</div>
      </section>`;
    },
  };
}
