import { expect, it } from "vitest";
import { clockText } from "./overlay";

it.each([
  [0, "00:00", "12:00 AM"],
  [12.5, "12:30", "12:30 PM"],
  [24 + 18.25, "18:15", "06:15 PM"],
])("shows the hour %d as %s or %s", (hour, long, short) => {
  expect([clockText(hour * 3600, "hours24"), clockText(hour * 3600, "hours12")]).toEqual([long, short]);
});
