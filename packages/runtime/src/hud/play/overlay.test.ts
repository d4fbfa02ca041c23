import { testContent } from "@questloom/core/testing";
import { expect, it } from "vitest";
import { createSession } from "../../session/create-session";
import { wordingOf } from "../wording";
import { clockText } from "./overlay";

const content = testContent({ settings: { words: { timeAfterNoon: "午後%amount%" } } });
const { say } = wordingOf(createSession({ content, assetUrl: String }));

it.each([
  [0, "00:00", "12:00 AM"],
  [12.5, "12:30", "午後12:30"],
  [24 + 18.25, "18:15", "午後06:15"],
])("shows the hour %d as %s or %s", (hour, long, short) => {
  expect([clockText(hour * 3600, "hours24", say), clockText(hour * 3600, "hours12", say)]).toEqual([
    long,
    short,
  ]);
});
