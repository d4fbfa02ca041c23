import {
  awaitsBattleAction,
  ceaseFire,
  dialogView,
  fightInputs,
  gameOf,
  newGame,
  sensibleBattleAction,
  tick,
  type Content,
  type Input,
  type GameState,
} from "@questloom/core";

const PATIENCE_TICKS = 6000;

/** Plays a game with only what a player has: clicks on the map, dialog choices, the bag and battle commands. */
export class Walkthrough {
  state: GameState;
  readonly warnings: string[] = [];

  constructor(
    private readonly content: Content,
    seed: number,
  ) {
    this.state = newGame(content, seed);
  }

  send(...inputs: Input[]) {
    const { state, events } = tick(this.content, this.state, inputs);
    this.state = state;
    for (const event of events) if (event.type === "warning") this.warnings.push(event.message);
    return this;
  }

  /** Takes the portal to each of these maps in turn. */
  go(...names: string[]) {
    for (const name of names) {
      const path = `maps/${name}.tmx`;
      const portal = this.objects().find(({ role, fields }) => role === "portal" && fields.map === path);
      this.clickUntil(
        `reach ${name}`,
        () => centre(portal!.shape),
        () => this.state.world.map === path,
      );
    }
    return this;
  }

  /** Opens, pulls or picks up every object of this name on the map. */
  use(name: string) {
    const objects = this.objects().filter((object) => object.name === name);
    if (objects.length === 0) throw new Error(`${this.state.world.map} has no ${name}`);
    for (const { id, shape } of objects) {
      const memory = () => this.state.world.objects[`${this.state.world.map}#${id}`];
      this.clickUntil(
        `use ${name}`,
        () => centre(shape),
        () => Boolean(memory()?.used || memory()?.gone),
      );
    }
    return this.converse([]);
  }

  /** Each answer is the start of a choice's text. */
  talk(actor: string, ...answers: string[]) {
    this.clickUntil(
      `talk to ${actor}`,
      () => this.find(actor)!,
      () => this.state.dialog?.scope.actor === actor,
    );
    return this.converse(answers);
  }

  /** Walks into the named area. */
  enter(name: string) {
    const { shape } = this.objects().find((object) => object.name === name)!;
    return this.clickUntil(
      `enter ${name}`,
      () => centre(shape),
      () => this.state.world.player.areas.includes(name),
    );
  }

  /** Fights on the map, in real time. */
  fightUntil(condition: string) {
    for (let ticks = 0; !this.holds(condition); ticks++) {
      if (ticks > PATIENCE_TICKS || this.state.gameOver)
        throw new Error(`Could not fight until ${condition}`);
      this.send(...fightInputs(gameOf(this.content, this.state)));
    }
    return this.send(...ceaseFire(this.state));
  }

  waitUntil(condition: string) {
    return this.clickUntil(
      `see ${condition}`,
      () => this.state.world.player,
      () => this.holds(condition),
    );
  }

  equip(item: string) {
    return this.send({ type: "equipItem", slot: this.state.bag.findIndex((stack) => stack?.item === item) });
  }

  buy(...items: string[]) {
    for (const item of items) this.send({ type: "buy", item, count: 1 });
    return this.send({ type: "closeShop" });
  }

  holds(condition: string) {
    return gameOf(this.content, this.state).test(condition);
  }

  private objects() {
    return this.content.maps.get(this.state.world.map)!.objects;
  }

  private find(actor: string) {
    const entity = this.state.world.entities.find((each) => each.actor === actor);
    return entity && { x: entity.x, y: entity.y - 4 };
  }

  private clickUntil(aim: string, target: () => { x: number; y: number }, done: () => boolean) {
    for (let ticks = 0; !done(); ticks++) {
      const { map, player } = this.state.world;
      if (ticks > PATIENCE_TICKS || this.state.gameOver)
        throw new Error(
          `Could not ${aim} from ${player.x}, ${player.y} in ${map}, with ${this.state.party[0].hp} HP`,
        );
      // A passer-by can catch a click that was meant for something else.
      if (this.state.dialog) this.send({ type: "closeDialog" });
      const { x, y } = target();
      if (player.path.length === 0 && ticks % 10 === 0) this.send({ type: "walkTo", x, y });
      else this.send();
      this.fight();
    }
    return this;
  }

  private fight() {
    while (this.state.battle) {
      if (this.state.battle.result) this.send({ type: "leaveBattle" });
      else if (!awaitsBattleAction(this.state)) this.send();
      else this.send({ type: "battleAction", action: sensibleBattleAction(this.content, this.state) });
    }
  }

  private converse(answers: string[]) {
    const view = () => dialogView(gameOf(this.content, this.state));
    for (let line = view(); line; line = view()) {
      if (line.canAdvance) this.send({ type: "advanceDialog" });
      else {
        const answer = answers.shift() ?? "(no answer left)";
        const choice = line.choices.find(({ text, enabled }) => enabled && text.startsWith(answer));
        if (!choice) throw new Error(`“${line.text}” does not offer “${answer}”`);
        this.send({ type: "choose", choice: choice.id });
      }
      this.fight();
    }
    return this;
  }
}

function centre({ left, top, right, bottom }: Record<"left" | "top" | "right" | "bottom", number>) {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}
