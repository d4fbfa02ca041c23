import { test } from "../support/editor";
import { followTutorial } from "./tutorial";

test.use({ reducedMotion: "reduce" });

test("the tutorial can be followed step for step, and the checklist keeps up", async ({ page }) => {
  test.slow();
  await followTutorial(page);
});
