import type { Dialog, DialogNodeOf } from "@questloom/core";
import { idOfPath } from "../../documents/paths";
import type { JsonObject } from "../../json/values";
import { layOutDialog } from "../../yarn/layout";
import { BOOK_EVENTS, EXIT_EVENT, NO_EVENT } from "../events";
import { asShownText } from "../names";
import { difference, withOrigin } from "../origin";
import type { SourceRecord } from "../source/game";
import { asList, asRecord, asTable, asText, classOf } from "../source/values";
import { writeChoice, writeConversation, writeLine } from "../write/conversation";
import type { Session } from "./session";

export interface ImportedDialog {
  readonly id: string;
  readonly file: string;
  readonly events: ReadonlySet<string>;
}

const eventOf = (choice: JsonObject): string => asText(choice.conversationCommandEvent).trim() || NO_EVENT;

function outcomeOf(event: string): object {
  const effect = BOOK_EVENTS.get(event);
  if (effect) return { effects: [effect], close: true };
  if (event === EXIT_EVENT || event === NO_EVENT) return { close: event === EXIT_EVENT };
  return { effects: [{ kind: "sendEvent", text: asShownText(event) }] };
}

/** From the start onwards. The ways back are not shown to the layout, which would make room for each. */
function layOut(lines: readonly DialogNodeOf<"line">[]): Dialog["layout"] {
  const byId = new Map(lines.map((line) => [line.id, line]));
  const ordered = new Set(lines.slice(0, 1));
  for (const { choices } of ordered)
    for (const line of choices.flatMap(({ next }) => byId.get(next) ?? [])) ordered.add(line);
  const places = new Map([...new Set([...ordered, ...lines])].map((line, place) => [line, place]));
  return layOutDialog(
    [...places].map(([line, place]) => {
      const isOnwards = (next: string): boolean => (places.get(byId.get(next) ?? line) ?? place) > place;
      return {
        ...line,
        choices: line.choices.map((choice) => (isOnwards(choice.next) ? choice : { ...choice, next: "" })),
      };
    }),
  );
}

function importConversation(session: Session, { file, record }: SourceRecord): ImportedDialog[] {
  const nodes = asTable(record.conversations);
  const table = asTable(record.associatedChoices);
  const choicesAt = (id: string): JsonObject[] => asList(table.get(id)).map(asRecord);
  const warn = (message: string): void => session.note("warning", file, message);
  const [first] = nodes.keys();
  if (first === undefined) {
    session.note("leftOut", file, "The conversation has no lines.");
    return [];
  }
  const stated = asText(record.currentConversationID);
  const start = nodes.has(stated) ? stated : first;
  if (start !== stated) warn(`There is no node “${stated}” to start at, so it starts at ${start}.`);
  for (const id of table.keys())
    if (!nodes.has(id)) warn(`There are choices for node ${id}, which does not exist.`);

  const choiceOf = (choice: JsonObject, index: number): object => {
    const [destination, event] = [asText(choice.destinationId), eventOf(choice)];
    const closes = event === EXIT_EVENT || BOOK_EVENTS.has(event);
    if (!nodes.has(destination) && !closes)
      warn(`A choice leads to node “${destination}”, which does not exist.`);
    if (!closes && event !== NO_EVENT)
      session.note("guessed", file, `${event} is sent to the host game as an event.`);
    const text = asShownText(asText(choice.choicePhrase));
    return {
      id: `c${index + 1}`,
      text,
      ...outcomeOf(event),
      next: nodes.has(destination) ? destination : "",
    };
  };
  const ids = [...new Set([start, ...nodes.keys()])];
  const plainDialog = session.complete<Dialog>("dialog", {
    start,
    nodes: ids.map((id) => {
      const text = asShownText(asText(asRecord(nodes.get(id)).dialog));
      return { kind: "line", id, text, choices: choicesAt(id).map(choiceOf) };
    }),
  });

  const allChoices = ids.flatMap(choicesAt);
  const writing = { className: classOf(allChoices), lose: () => undefined };
  const lines = (plainDialog.nodes as DialogNodeOf<"line">[]).map((line) => {
    const sources = choicesAt(line.id);
    const choices = line.choices.map((choice, index) =>
      withOrigin(
        choice,
        difference(sources[index] ?? {}, writeChoice(plainDialog, line.id, choice, writing)),
      ),
    );
    return withOrigin(
      { ...line, choices },
      difference(asRecord(nodes.get(line.id)), writeLine(line, writing)),
    );
  });
  const dialog = { ...plainDialog, nodes: lines, layout: layOut(lines) };
  const id = session.newId("dialog", idOfPath(file));
  const tag = allChoices.length > 0 && { class: writing.className };
  session.put(
    "dialog",
    id,
    withOrigin(dialog, { file, ...tag, ...difference(record, writeConversation(dialog, writing)) }),
  );
  return [{ id, file, events: new Set(allChoices.map(eventOf)) }];
}

/** One dialog for each conversation file. */
export const importConversations = (session: Session): ImportedDialog[] =>
  session.game.conversations.flatMap((source) => importConversation(session, source));

const STAND_INS = {
  return_quest: {
    text: "Is it done?",
    choices: [
      { id: "c1", text: "Yes", ...outcomeOf("RETURN_QUEST") },
      { id: "c2", text: "Not yet", close: true },
    ],
  },
  quest_finished: { text: "Thank you!" },
};

/**
 * The dialogs that the book's Java gives to a quest's giver, while it is under way and once it is done. They
 * are looked for among those that no entity has, and added where the game has none.
 */
export function giversDialogs(
  session: Session,
  unowned: readonly ImportedDialog[],
): { active: string; done: string } {
  function choose(key: keyof typeof STAND_INS, label: string, guess?: ImportedDialog): string {
    const options = unowned.map(({ id }) => id);
    const answer = session.ask(
      { topic: "game", key: key === "return_quest" ? "returnDialog" : "finishedDialog", label, options },
      guess?.id,
    );
    if (answer) return answer;
    const id = session.newId("dialog", key);
    session.put("dialog", id, {
      start: "1",
      nodes: [{ kind: "line", id: "1", ...STAND_INS[key] }],
      layout: { 1: { x: 0, y: 0 } },
    });
    session.note("guessed", "", `${label}: the new dialog ${id}`);
    return id;
  }
  const returning = unowned.filter(({ events }) => events.has("RETURN_QUEST"));
  const thanking = unowned.filter(
    ({ id, events }) => /finish|complete|done|thank/i.test(id) && !events.has("RETURN_QUEST"),
  );
  return {
    active: choose(
      "return_quest",
      "A giver's dialog during the quest",
      returning.find(({ id }) => /return/i.test(id)) ?? returning[0],
    ),
    done: choose("quest_finished", "A giver's dialog after the quest", thanking[0]),
  };
}
