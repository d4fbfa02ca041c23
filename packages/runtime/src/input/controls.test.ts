import { testContent } from "@questloom/core/testing";
import { expect, test, vi } from "vitest";
import { createSession } from "../session/create-session";
import type { Action } from "./actions";
import { Controls } from "./controls";
import { gamepadReader } from "./gamepad";

function setUp() {
  const session = createSession({ content: testContent(), assetUrl: String });
  const controls = new Controls(session);
  const press = (action: Action, repeat = false) =>
    controls.press(action, { action, device: "keyboard", repeat });
  function heading() {
    controls.steer();
    session.step();
    return Object.values(session.state.world.player.heading);
  }
  return { session, controls, press, heading };
}

test("held directions add up, and a tap between two ticks still counts for one", () => {
  const { controls, press, heading } = setUp();
  press("left");
  press("up");
  controls.release("up");
  expect([heading(), heading()]).toEqual([
    [-1, -1],
    [-1, 0],
  ]);
});

test("a press that the HUD takes never reaches the world, nor does a repeated confirm", () => {
  const { session, press, heading } = setUp();
  const send = vi.spyOn(session, "send");
  const stop = session.onAction(() => true);
  press("left");
  press("confirm");
  stop();
  press("confirm", true);
  expect([heading(), send.mock.calls]).toEqual([[0, 0], []]);
  press("confirm");
  expect(send).toHaveBeenCalledWith({ type: "interact" });
});

const pad = (axes: number[], ...pressed: number[]) => [
  { axes, buttons: Array.from({ length: 16 }, (_, index) => ({ pressed: pressed.includes(index) })) },
];

test("a gamepad's stick walks at its own angle, outside a dead zone, and its cross walks too", () => {
  const { controls, heading } = setUp();
  const read = gamepadReader(controls);
  const pads = [pad([0.1, 0.1]), pad([0.75, -0.5]), pad([0, 0], 13), []];
  expect(pads.map((each) => (read(each, 0), heading()))).toEqual([
    [0, 0],
    [0.75, -0.5],
    [0, 1],
    [0, 0],
  ]);
});

test("in menus a held stick repeats, and a held button does not", () => {
  const { session, controls } = setUp();
  const heard: string[] = [];
  session.onAction(({ action }) => heard.push(action) > 0);
  const read = gamepadReader(controls);
  for (const now of [0, 100, 450]) read(pad([0, 1], 0), now);
  expect(heard).toEqual(["confirm", "down", "down"]);
});
