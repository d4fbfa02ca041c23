import { targetAt, usesOf, type Content, type Use } from "@questloom/core";
import { contentOf, idOfPath } from "@questloom/project";
import { useMemo, type ReactNode } from "react";
import { RefPicker } from "../forms";
import { useSettled } from "../references";
import { iconOf } from "../shell";
import { currentProject, reveal } from "../store";
import { Button, Section } from "../ui";
import { giveDialog } from "./talkers";

const openersOf = (content: Content, file: string): Use[] =>
  usesOf(content, { file }).filter(
    ({ kind, place, span }) => kind === "dialog" && place.file !== file && !span,
  );

const GiveToActor = ({ file }: { file: string }): ReactNode => (
  <RefPicker
    to="actor"
    label="Give it to an actor"
    placeholder="Give it to an actor…"
    value=""
    onChange={(actor) => giveDialog(actor, idOfPath(file))}
  />
);

/** Stands over a node's form until the game has a way to this dialog. It looks only at pauses in the typing. */
export function UnopenedNotice({ file }: { file: string }): ReactNode {
  const project = useSettled((settled) => settled.project);
  const isUnopened = useMemo(
    () => project && openersOf(contentOf(project), file).length === 0,
    [project, file],
  );
  if (!isUnopened) return null;
  return (
    <Section title="Not in the game yet">
      <GiveToActor file={file} />
    </Section>
  );
}

/** What starts a dialog in the game, and the quickest way to make something do so. */
export function OpenedBy({ file }: { file: string }): ReactNode {
  const content = useSettled(({ project }) => project && contentOf(project));
  const places = new Map(content && openersOf(content, file).map(({ place }) => [place.file, place]));
  return (
    <Section title="Opened by">
      {content && places.size === 0 && <p className="muted">Nothing opens this dialog yet.</p>}
      {Array.from(places, ([user, place]) => (
        <Button
          key={user}
          look="ghost"
          className="opener"
          icon={iconOf(user, currentProject().get(user))}
          onClick={() => reveal(place)}
        >
          <span className="clip">{(content && targetAt(content, { file: user })?.label) ?? user}</span>
        </Button>
      ))}
      <GiveToActor file={file} />
    </Section>
  );
}
