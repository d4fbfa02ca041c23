import {
  awaitsBattleAction,
  ceaseFire,
  dialogView,
  fightInputs,
  gameOf,
  newGame,
  Recording,
  sensibleBattleAction,
  tick,
  type Content,
  type GameState,
  type Input,
} from "@questloom/core";

const MAX_TICKS = 5000;

/** Plays the frozen project to its end. `moments` names a tick in the middle of each kind of play. `idOf` is for a copy with other ids. */
export function tour(content: Content, idOf = (id: string) => id) {
  const recording = new Recording(content, newGame(content, 1));
  const moments = new Map<string, number>();
  const game = () => gameOf(content, recording.state);

  function send(...inputs: Input[]) {
    if (recording.ticks > MAX_TICKS)
      throw new Error(`The tour is stuck after: ${[...moments.keys()].join(", ")}.`);
    recording.add(inputs, tick(content, recording.state, inputs).state);
  }
  function until(isDone: (state: GameState) => unknown, inputsOf = (): Input[] => []) {
    while (!isDone(recording.state)) send(...inputsOf());
  }
  const mark = (name: string) => moments.set(name, recording.ticks);
  function click(column: number, row: number) {
    const { map } = recording.state.world;
    send({ type: "walkTo", x: column * 16 + 8, y: row * 16 + 10 });
    until(({ world, battle }) => world.player.path.length === 0 || world.map !== map || battle);
  }
  function answer(): Input[] {
    const [first] = dialogView(game())?.choices ?? [];
    return [first ? { type: "choose", choice: first.id } : { type: "advanceDialog" }];
  }
  const fight = (): Input[] =>
    awaitsBattleAction(recording.state)
      ? [{ type: "battleAction", action: sensibleBattleAction(content, recording.state) }]
      : [];

  send({ type: "runEffects", effects: [{ kind: "playCutscene", cutscene: idOf("dawn") }] });
  until(({ cutscene }) => cutscene?.tick === 20);
  mark("cutscene");
  until(({ cutscene }) => !cutscene);
  click(3, 2);
  until(({ dialog }) => dialog);
  mark("dialog");
  until(({ dialog }) => !dialog, answer);
  click(5, 5);
  click(7, 2);
  until(({ shop }) => shop);
  send({ type: "buy", item: "sword", count: 1 });
  mark("shop");
  send({ type: "closeShop" });
  send({ type: "equipItem", slot: recording.state.bag.findIndex((stack) => stack?.item === "sword") });
  click(9, 2);
  click(11, 2);
  click(9, 5);
  until(({ battle }) => battle?.action, fight);
  mark("battle");
  until(({ battle }) => battle?.result, fight);
  send({ type: "leaveBattle" });
  click(12, 5);
  click(4, 3);
  until(
    ({ combat }) => combat?.projectiles.length,
    () => fightInputs(game()),
  );
  mark("fight");
  until(
    ({ quests }) => quests[idOf("errand")].tasks.rats.status === "done",
    () => fightInputs(game()),
  );
  send(...ceaseFire(recording.state), { type: "setLanguage", language: "fr" });
  click(1, 1);
  mark("walk");
  click(3, 2);
  until(({ ending, dialog }) => ending && !dialog, answer);
  return { recording, moments };
}
