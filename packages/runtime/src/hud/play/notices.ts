import { questLog, type GameEvent } from "@questloom/core";
import { html, type TemplateResult } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import type { Hud } from "../hud";
import { icon, itemPicture } from "../parts";

export interface Notice {
  readonly text: string;
  readonly picture?: TemplateResult;
  readonly tone?: "good" | "bad";
}

const MOST_AT_ONCE = 3;

/** Short messages that go away by themselves. Those that don't fit wait for their turn. */
export class Notices {
  private queue: Notice[] = [];
  private readonly timers = new Map<Notice, ReturnType<typeof setTimeout>>();

  constructor(
    private readonly seconds: () => number,
    private readonly changed: () => void,
  ) {}

  add(notice: Notice): void {
    if (notice.tone === "bad" && this.queue.some(({ text }) => text === notice.text)) return;
    this.queue.push(notice);
    this.startTimers();
  }

  clear(): void {
    this.timers.forEach(clearTimeout);
    this.timers.clear();
    this.queue = [];
  }

  view(): TemplateResult {
    const line = ({ text, picture, tone }: Notice): TemplateResult =>
      html`<p class="notice ${tone ?? ""}">${picture}<span dir="auto">${text}</span></p>`;
    return html`<div class="notices" role="status">
      ${repeat(this.queue.slice(0, MOST_AT_ONCE), (notice) => notice, line)}
    </div>`;
  }

  private startTimers(): void {
    for (const notice of this.queue.slice(0, MOST_AT_ONCE)) {
      if (!this.timers.has(notice))
        this.timers.set(
          notice,
          setTimeout(() => this.remove(notice), this.seconds() * 1000),
        );
    }
    this.changed();
  }

  private remove(notice: Notice): void {
    this.timers.delete(notice);
    this.queue = this.queue.filter((each) => each !== notice);
    this.startTimers();
  }
}

export const countedName = (hud: Hud, item: string, count: number): string =>
  hud.nameOf("item", item) + (count > 1 ? ` × ${count}` : "");

const signed = (amount: number): string => (amount > 0 ? `+${amount}` : `−${-amount}`);

const questWords = {
  questStarted: "questStartedNotice",
  questCompleted: "questDoneNotice",
  questFailed: "questFailedNotice",
} as const;

function storyNotice(hud: Hud, event: GameEvent): Notice | undefined {
  if (!("quest" in event)) return undefined;
  const quest = questLog(hud.session.game).find(({ id }) => id === event.quest);
  if (!quest || event.type === "taskStarted" || event.type === "taskFailed") return undefined;
  if ("task" in event) {
    const name = quest.tasks.find(({ id }) => id === event.task)?.text;
    // The last task's notice would only repeat the quest's.
    return name && quest.status === "active"
      ? { text: hud.say("taskDoneNotice", { name }), picture: icon("done") }
      : undefined;
  }
  const tone = event.type === "questFailed" ? "bad" : "good";
  return {
    text: hud.say(questWords[event.type], { name: quest.title }),
    picture: icon("scroll", "large"),
    tone,
  };
}

function heroNotice(hud: Hud, event: GameEvent): Notice | undefined {
  switch (event.type) {
    case "itemGained":
    case "itemLost": {
      const name = countedName(hud, event.item, event.count);
      return { text: hud.say(`${event.type}Notice`, { name }), picture: itemPicture(hud, event.item) };
    }
    case "goldChanged":
      return { text: hud.say("gold", { amount: signed(event.amount) }), picture: icon("coin") };
    case "xpGained":
      return { text: `${signed(event.amount)} ${hud.say("xp")}` };
    case "healed":
    case "mpRestored":
      return { text: `${signed(event.amount)} ${hud.say(event.type === "healed" ? "hp" : "mp")}` };
    case "hurt":
      return { text: `${signed(-event.amount)} ${hud.say("hp")}` };
    case "levelReached":
      return { text: hud.say("levelNotice", { amount: event.level }), tone: "good" };
    case "spellLearned":
      return { text: hud.say("spellNotice", { name: hud.nameOf("spell", event.spell) }), tone: "good" };
    default:
      return undefined;
  }
}

/** Tells the player what has happened, unless the battle, the shop or the bag already shows it. */
export function announce(hud: Hud, events: readonly GameEvent[]): void {
  const { battle, shop } = hud.session.state;
  const inBag = hud.session.isPausedFor("menu");
  for (const event of events) {
    const shownElsewhere = battle !== null || shop !== null || (inBag && event.type === "itemLost");
    const notice: Notice | undefined =
      event.type === "refused"
        ? { text: hud.say(event.reason), tone: "bad" }
        : (storyNotice(hud, event) ?? (shownElsewhere ? undefined : heroNotice(hud, event)));
    if (notice) hud.notices.add(notice);
  }
}
