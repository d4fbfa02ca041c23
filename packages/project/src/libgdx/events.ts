import { OWN, type Effect } from "@questloom/core";

export const NO_EVENT = "NONE";
export const EXIT_EVENT = "EXIT_CONVERSATION";

/** The book's events that do something, each of which also closes the dialog. */
export const BOOK_EVENTS: ReadonlyMap<string, Effect> = new Map([
  ["LOAD_STORE_INVENTORY", { kind: "openShop", shop: OWN }],
  ["ACCEPT_QUEST", { kind: "startQuest", quest: OWN }],
  ["RETURN_QUEST", { kind: "advanceQuest", quest: OWN, task: "" }],
  ["ADD_ENTITY_TO_INVENTORY", { kind: "pickUp" }],
]);
