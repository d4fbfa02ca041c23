import {
  allTexts,
  entryOf,
  translationStatus,
  type Content,
  type Language,
  type TextEntry,
} from "@questloom/core";
import { idOfPath } from "@questloom/project";
import { Download, Languages, Plus, Trash2, Upload } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import { counted } from "../references";
import { currentContent, reveal, useContent, useHint, useReveal } from "../store";
import { Button, Divider, EmptyState, IconButton, notifyError, Select, TextInput, Toolbar } from "../ui";
import {
  addLanguage,
  exportCsv,
  importCsv,
  languagePath,
  removeTranslations,
  TRANSLATION_PAGE,
} from "./actions";
import { TextTable } from "./TextTable";
import "./translation.css";

type Filter = "all" | "missing" | "outdated";

/** The game's own texts come before the stock words of its menus. */
const listTexts = (content: Content): TextEntry[] =>
  allTexts(content).sort(
    (a, b) => Number(a.id.startsWith("settings/words/")) - Number(b.id.startsWith("settings/words/")),
  );

/** Listed again when anything but a translation changes. */
function useTexts(): readonly TextEntry[] {
  const originals = useContent(useShallow(({ languages, ...rest }) => rest));
  return useMemo(() => listTexts({ ...originals, languages: new Map() }), [originals]);
}

function matching(texts: readonly TextEntry[], code: string, filter: Filter, search: string): TextEntry[] {
  const language = currentContent().languages.get(code) as Language;
  const words = (entry: TextEntry): string =>
    [entry.text, entry.speaker, entry.context, entryOf(language.texts, entry.id)?.text]
      .join("\n")
      .toLowerCase();
  return texts
    .filter((entry) => filter === "all" || translationStatus(language, entry) === filter)
    .filter((entry) => search === "" || words(entry).includes(search.toLowerCase()));
}

interface LanguageViewProps {
  code: string;
  language: Language;
  wanted: { readonly id: string } | undefined;
}

function LanguageView({ code, language, wanted }: LanguageViewProps): ReactNode {
  const texts = useTexts();
  const languages = useContent((content) => content.languages);
  const [view, setView] = useState<{ filter: Filter; search: string }>({ filter: "all", search: "" });
  // Not worked out again as someone types, or a row would vanish at its first letter.
  const shown = useMemo(() => matching(texts, code, view.filter, view.search), [texts, code, view]);
  const counts = { missing: 0, outdated: 0, translated: 0 };
  for (const entry of texts) counts[translationStatus(language, entry)] += 1;
  const ids = useMemo(() => new Set(texts.map(({ id }) => id)), [texts]);
  const unused = Object.keys(language.texts).filter((id) => !ids.has(id));
  const filters = {
    all: `All ${texts.length}`,
    missing: `Missing ${counts.missing}`,
    outdated: `Outdated ${counts.outdated}`,
  };
  useHint(
    "Enter goes to the next text, and Shift+Enter starts a new line. Keep whatever stands in {braces} as it is.",
  );

  return (
    <div className="fill">
      <Toolbar label="Translation">
        <Select
          label="Language"
          className="translation-language"
          value={code}
          options={Object.fromEntries(
            Array.from(languages, ([id, { name }]) => [id, name ? `${name} (${id})` : id]),
          )}
          onChange={(id) => reveal({ file: languagePath(id) })}
        />
        <IconButton icon={Plus} label="Add a language" onClick={addLanguage} />
        <Divider />
        {(Object.keys(filters) as Filter[]).map((filter) => (
          <Button
            key={filter}
            look="ghost"
            pressed={filter === view.filter}
            onClick={() => setView({ ...view, filter })}
          >
            {filters[filter]}
          </Button>
        ))}
        <TextInput
          type="search"
          className="translation-search"
          label="Filter texts"
          placeholder="Filter"
          value={view.search}
          onChange={(search) => setView({ ...view, search })}
        />
        <span className="grow" />
        {unused.length > 0 && (
          <Button look="ghost" icon={Trash2} onClick={() => removeTranslations(code, unused)}>
            Remove {counted(unused.length, "unused translation")}
          </Button>
        )}
        <Button icon={Upload} onClick={() => importCsv(code).catch(notifyError)}>
          Import CSV…
        </Button>
        <Button icon={Download} onClick={() => exportCsv(code, shown)}>
          {shown.length === texts.length ? "Export CSV" : `Export these ${shown.length}`}
        </Button>
      </Toolbar>
      {shown.length > 0 ? (
        <TextTable code={code} language={language} texts={shown} wanted={wanted} />
      ) : (
        <EmptyState title={view.search ? "No text matches" : `Nothing is ${view.filter}`} />
      )}
    </div>
  );
}

export default function TranslationPage(): ReactNode {
  const languages = useContent((content) => content.languages);
  const [chosen, setChosen] = useState("");
  const [wanted, setWanted] = useState<{ id: string }>();
  useReveal(TRANSLATION_PAGE, ({ file, path }) => {
    setChosen(idOfPath(file));
    setWanted(path?.[1] === undefined ? undefined : { id: String(path[1]) });
  });
  const code = languages.has(chosen) ? chosen : ([...languages.keys()][0] ?? "");
  const language = languages.get(code);
  if (language) return <LanguageView key={code} code={code} language={language} wanted={wanted} />;
  const text =
    "Translate every text here, or send them to a translator as a spreadsheet. Players pick their language in the game's options.";
  return (
    <EmptyState icon={Languages} title="The game is in one language" text={text}>
      <Button look="primary" icon={Plus} onClick={addLanguage}>
        Add a language
      </Button>
    </EmptyState>
  );
}
