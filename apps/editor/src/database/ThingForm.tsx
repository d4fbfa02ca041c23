import { collectionOf, type ContentKind, type Place, type Weapon } from "@questloom/core";
import { contentPath } from "@questloom/project";
import { Ellipsis } from "lucide-react";
import type { ReactNode } from "react";
import { DamageSummary, idleKeys } from "../combat";
import { changedKeys, FieldsForm, ThingPicture } from "../forms";
import { commandEntries } from "../shell";
import { editFile, useContent } from "../store";
import { Button, Menu } from "../ui";
import { fileActions } from "./actions";

export function ThingForm({
  kind,
  id,
  highlight,
}: {
  kind: ContentKind;
  id: string;
  highlight: Place["path"];
}): ReactNode {
  const thing = useContent((content) => collectionOf(content, kind).get(id));
  const path = contentPath(kind, id);
  if (!thing) return null;
  const change = (next: object): void => {
    const keys = changedKeys(thing, next);
    editFile(path, `Edit ${id}`, () => next, { place: { file: path, path: keys } });
  };
  return (
    <section className="fill" aria-label={kind.label}>
      <header className="toolbar form-title">
        <ThingPicture kind={kind} id={id} size={24} />
        <h2 className="grow clip">{id}</h2>
        <Menu entries={() => commandEntries(...fileActions)}>
          <Button
            look="ghost"
            className="icon"
            icon={Ellipsis}
            aria-label="Rename, duplicate, delete…"
            title="Rename, duplicate, delete…"
          />
        </Menu>
      </header>
      <div className="grow scroll padded">
        {(kind.name === "weapon" || kind.name === "mod") && <DamageSummary kind={kind.name} id={id} />}
        <FieldsForm
          fields={kind.fields}
          omit={kind.name === "weapon" ? idleKeys(thing as Weapon) : undefined}
          value={thing}
          onChange={change}
          highlight={highlight}
        />
      </div>
    </section>
  );
}
