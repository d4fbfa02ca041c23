import { allTexts, languageKind, type Language, type TextEntry } from "@questloom/core";
import {
  contentDoc,
  contentPath,
  findPath,
  translationsFromCsv,
  translationsToCsv,
  withTranslations,
} from "@questloom/project";
import { useState, type ReactNode } from "react";
import { counted } from "../references";
import { currentContent, currentProject, edit, editFile, reveal, slugOf, workspace } from "../store";
import { chooseFile, download, FormRow, Modal, notify, showModal, TextInput } from "../ui";

export const TRANSLATION_PAGE = "page:translation";

export const languagePath = (code: string): string => contentPath(languageKind, code);
const languageOf = (code: string): Language => currentContent().languages.get(code) as Language;

const isCode = (code: string): boolean => /^[a-z]{2,8}(-[a-z\d]{1,8}){0,4}$/i.test(code);

/** `fr` gives "Français". */
function ownNameOf(code: string): string {
  try {
    const name = new Intl.DisplayNames([code], { type: "language", fallback: "none" }).of(code) ?? "";
    return name.charAt(0).toUpperCase() + name.slice(1);
  } catch {
    return "";
  }
}

function NewLanguage({ close }: { close: (language: { code: string; name: string }) => void }): ReactNode {
  const [typed, setTyped] = useState("");
  const [chosenName, setName] = useState<string>();
  const code = typed.trim();
  const name = chosenName ?? ownNameOf(code);
  const exists = findPath(currentProject(), languagePath(code)) !== undefined;
  return (
    <Modal
      title="Add a language"
      action={{ label: "Add", disabled: !isCode(code) || exists, run: () => close({ code, name }) }}
    >
      <FormRow label="Code" help="Such as fr, de, pt-BR or zh-Hans.">
        <TextInput
          label="Code"
          value={typed}
          onChange={setTyped}
          aria-invalid={exists || (code.length > 1 && !isCode(code))}
        />
      </FormRow>
      <FormRow label="Name" help={languageKind.fields.name.help}>
        <TextInput label="Name" value={name} onChange={setName} />
      </FormRow>
      {exists && <p className="danger">The project already has this language.</p>}
    </Modal>
  );
}

export async function addLanguage(): Promise<void> {
  const language = await showModal<{ code: string; name: string }>((close) => <NewLanguage close={close} />);
  if (!language) return;
  const file = languagePath(language.code);
  edit("Add language", new Map([[file, contentDoc(languageKind, { name: language.name })]]), {
    place: { file },
  });
  reveal({ file });
}

/** Also marks the text as up to date with the original. */
export function translate(code: string, { id, text: source }: TextEntry, text: string): void {
  const file = languagePath(code);
  const changed = withTranslations(languageOf(code), new Map([[id, { text, source }]]));
  editFile(file, "Translate", () => changed, { place: { file, path: ["texts", id] } });
}

export function removeTranslations(code: string, ids: readonly string[]): void {
  const changed = withTranslations(
    languageOf(code),
    new Map(ids.map((id) => [id, { text: "", source: "" }])),
  );
  editFile(languagePath(code), "Remove unused translations", () => changed);
}

export function exportCsv(code: string, texts: readonly TextEntry[]): void {
  const name = `${slugOf(currentContent().settings.title) || "game"}-${code}.csv`;
  download(name, translationsToCsv(texts, code, languageOf(code)));
}

export async function importCsv(code: string): Promise<void> {
  const file = await chooseFile(".csv,.tsv,.txt");
  if (!file) return;
  const table = { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  await workspace().whenLoaded();
  const { language, changed, unknown } = translationsFromCsv(
    table,
    allTexts(currentContent()),
    code,
    languageOf(code),
  );
  if (changed > 0) editFile(languagePath(code), "Import translations", () => language, { gesture: {} });
  const examples = unknown.slice(0, 3).join(", ") + (unknown.length > 3 ? "…" : "");
  const skipped =
    unknown.length > 0 ? ` Skipped ${counted(unknown.length, "row")} with an unknown id: ${examples}` : "";
  notify(`Imported ${counted(changed, "new or changed translation")}.${skipped}`, {
    error: unknown.length > 0,
  });
}
