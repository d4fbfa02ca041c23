import { targetAt, usesOf } from "@questloom/core";
import { idOfPath } from "@questloom/project";
import type { ReactNode } from "react";
import { RefPicker } from "../forms";
import { iconOf } from "../shell";
import { currentProject, reveal, useContent } from "../store";
import { Button, Section } from "../ui";
import { giveDialog } from "./talkers";

/** What starts a dialog in the game, and the quickest way to make something do so. */
export function OpenedBy({ file }: { file: string }): ReactNode {
  const content = useContent((all) => all);
  const uses = usesOf(content, { file }).filter(
    ({ kind, place, span }) => kind === "dialog" && place.file !== file && !span,
  );
  const places = new Map(uses.map(({ place }) => [place.file, place]));
  return (
    <Section title="Opened by">
      {places.size === 0 && <p className="muted">Nothing opens this dialog yet.</p>}
      {Array.from(places, ([user, place]) => (
        <Button
          key={user}
          look="ghost"
          className="opener"
          icon={iconOf(user, currentProject().get(user))}
          onClick={() => reveal(place)}
        >
          <span className="clip">{targetAt(content, { file: user })?.label ?? user}</span>
        </Button>
      ))}
      <RefPicker
        to="actor"
        label="Give it to an actor"
        placeholder="Give it to an actor…"
        value=""
        onChange={(actor) => giveDialog(actor, idOfPath(file))}
      />
    </Section>
  );
}
