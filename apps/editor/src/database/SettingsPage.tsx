import { labelOf, settingsFields, type Field, type Fields, type Settings } from "@questloom/core";
import { SETTINGS_PATH } from "@questloom/project";
import { useState, type ReactNode } from "react";
import { changedKeys, FieldsForm, type FormValues } from "../forms";
import { editSettings, useContent, useReveal, type EditorPlace } from "../store";
import { Button, TextInput } from "../ui";

const fields: Fields = settingsFields;
const GENERAL = "general";
const groups = Object.entries(fields).flatMap(([key, field]) =>
  field.type === "group" && !field.hidden
    ? [{ key, label: labelOf(key, field), help: field.help, fields: field.fields }]
    : [],
);
const ungrouped = Object.fromEntries(Object.entries(fields).filter(([, { type }]) => type !== "group"));
const sections = [{ key: GENERAL, label: "General", help: undefined, fields: ungrouped }, ...groups];

const mentions = (key: string, field: Field, text: string): boolean =>
  `${labelOf(key, field)} ${field.help ?? ""}`.toLowerCase().includes(text) ||
  (field.type === "group" && Object.entries(field.fields).some((entry) => mentions(...entry, text)));

/** Every tuning value of the game, a group at a time or found by a search across them all. */
export function SettingsPage({ path: tab }: { path: string }): ReactNode {
  const settings = useContent((content) => content.settings);
  const [shown, setShown] = useState<{ section: string; highlight?: EditorPlace["path"] }>({
    section: GENERAL,
  });
  const [search, setSearch] = useState("");
  const show = (next: typeof shown): void => {
    setShown(next);
    setSearch("");
  };
  useReveal(tab, ({ path = [] }) => {
    const group = groups.find(({ key }) => key === path[0]);
    show({ section: group?.key ?? GENERAL, highlight: group ? path.slice(1) : path });
  });
  const change = (next: Settings): void =>
    editSettings("Change settings", () => next, {
      place: { file: SETTINGS_PATH, path: changedKeys(settings, next) },
    });
  const text = search.trim().toLowerCase();
  const listed = sections
    .filter(({ key }) => text !== "" || key === shown.section)
    .map((section) => ({
      ...section,
      only: Object.entries(section.fields)
        .filter((entry) => section.label.toLowerCase().includes(text) || mentions(...entry, text))
        .map(([key]) => key),
    }))
    .filter(({ only }) => only.length > 0);

  return (
    <div className="grow panel settings">
      <nav className="scroll" aria-label="Groups of settings">
        <TextInput
          type="search"
          label="Search settings"
          placeholder="Search settings"
          value={search}
          onChange={setSearch}
        />
        {sections.map(({ key, label }) => (
          <Button
            key={key}
            look="ghost"
            pressed={text === "" && key === shown.section}
            onClick={() => show({ section: key })}
          >
            {label}
          </Button>
        ))}
      </nav>
      <div className="scroll">
        {listed.map(({ key, label, help, ...form }) => (
          <section key={key} className="column" aria-label={label}>
            <h2>{label}</h2>
            {help && <p className="muted">{help}</p>}
            {key === GENERAL ? (
              <FieldsForm {...form} value={settings} onChange={change} highlight={shown.highlight} />
            ) : (
              <FieldsForm
                {...form}
                value={(settings as FormValues)[key] as object}
                onChange={(group) => change({ ...settings, [key]: group })}
                highlight={shown.highlight}
              />
            )}
          </section>
        ))}
        {listed.length === 0 && <p className="muted">No setting matches “{search}”.</p>}
      </div>
    </div>
  );
}
