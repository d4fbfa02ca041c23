import { combatOf } from "@questloom/core";
import { testContent } from "@questloom/core/testing";
import { expect, test } from "vitest";
import { Controls } from "../input/controls";
import { gamepadReader } from "../input/gamepad";
import { createSession } from "../session/create-session";

function play(weapons: Record<string, object>) {
  const session = createSession({ content: testContent({ weapons }), assetUrl: String });
  const controls = new Controls(session);
  const step = () => {
    controls.steer();
    session.step();
    return combatOf(session.state);
  };
  const press = (action) => controls.press("key", { action, device: "keyboard", repeat: false });
  return { session, controls, step, press };
}

test("a tap shorter than a tick attacks for one, and the swap key takes the next weapon", () => {
  const { controls, step, press } = play({ axe: { starting: true }, bow: { starting: true } });
  press("attack");
  controls.release("key");
  expect([step().firing, step().firing]).toEqual([true, false]);
  press("swap");
  expect(step().weapon).toBe("bow");
});

test("the right stick aims and attacks, and does nothing in a game with no weapons", () => {
  const armed = play({ bow: { starting: true } });
  const unarmed = play({});
  for (const { controls } of [armed, unarmed])
    gamepadReader(controls)([{ axes: [0, 0, 0, -0.9], buttons: [] }], 0);
  expect(armed.step()).toMatchObject({ aim: { x: 0, y: -64 }, firing: true });
  unarmed.step();
  expect(unarmed.session.state.combat).toBeUndefined();
});
