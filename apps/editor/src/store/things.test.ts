import { expect, test } from "vitest";
import { slugOf } from ".";

test("a long name is cut between characters, never inside one", () => {
  expect(slugOf(`a${"𠮷".repeat(70)}`)).toBe(`a${"𠮷".repeat(59)}`);
});
