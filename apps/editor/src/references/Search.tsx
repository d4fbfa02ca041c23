import { labelOfEntry, searchContent, type SearchHit, type SearchOptions } from "@questloom/core";
import { contentOf, rewriteChanges } from "@questloom/project";
import { CaseSensitive, Search, WholeWord } from "lucide-react";
import { useDeferredValue, useEffect, useMemo, useRef, type ReactNode } from "react";
import { create } from "zustand";
import { showPanel } from "../shell";
import { currentProject, edit } from "../store";
import { Button, EmptyState, IconButton, notify, TextInput } from "../ui";
import { Excerpt, ResultList, type Result } from "./ResultList";
import { useSettled } from "./settled";
import { counted, countFiles } from "./words";

interface SearchState extends SearchOptions {
  readonly query: string;
  readonly replacement: string;
  /** Counts the times that the panel was asked for, each of which puts the caret in it. */
  readonly opened: number;
}

const useSearch = create<SearchState>(() => ({ query: "", replacement: "", opened: 0 }));

export function openSearch(): void {
  useSearch.setState(({ opened }) => ({ opened: opened + 1 }));
  showPanel("search");
}

function replaceAll(): void {
  const { query, replacement, ...options } = useSearch.getState();
  const project = currentProject();
  const hits = searchContent(contentOf(project), query, options).filter(({ isProse }) => isProse);
  const changes = rewriteChanges(
    project,
    hits.map(({ entry, span }) => ({ entry, span, text: replacement })),
  );
  edit("Replace all", changes, { place: hits[0]?.entry.place, gesture: {} });
  notify(`Replaced ${counted(hits.length, "match", "matches")} in ${counted(changes.size, "file")}.`);
}

const resultOf = ({ entry, span, isProse }: SearchHit, replacement: string): Result => ({
  place: entry.place,
  text: <Excerpt value={entry.value} span={span} replacement={isProse ? replacement : undefined} />,
  note: labelOfEntry(entry),
});

export function SearchPanel(): ReactNode {
  const { query, replacement, matchCase, wholeWord, opened } = useSearch();
  const [project, wanted] = [useSettled((settled) => settled.project), useDeferredValue(query)];
  const hits = useMemo(
    () => (project ? searchContent(contentOf(project), wanted, { matchCase, wholeWord }) : []),
    [project, wanted, matchCase, wholeWord],
  );
  const results = useMemo(() => hits.map((hit) => resultOf(hit, replacement)), [hits, replacement]);
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, [opened]);
  const names = hits.filter(({ isProse }) => !isProse).length;
  return (
    <div className="fill">
      <div className="results-bar row">
        <TextInput
          ref={input}
          label="Find"
          placeholder="Find in the whole project"
          value={query}
          onChange={(query) => useSearch.setState({ query })}
        />
        <IconButton
          icon={CaseSensitive}
          label="Match case"
          pressed={!!matchCase}
          onClick={() => useSearch.setState({ matchCase: !matchCase })}
        />
        <IconButton
          icon={WholeWord}
          label="Whole words"
          pressed={!!wholeWord}
          onClick={() => useSearch.setState({ wholeWord: !wholeWord })}
        />
        <TextInput
          label="Replace with"
          placeholder="Replace with"
          value={replacement}
          onChange={(replacement) => useSearch.setState({ replacement })}
        />
        <Button disabled={hits.length === names} onClick={replaceAll}>
          Replace all
        </Button>
        <span className="muted" role="status">
          {hits.length > 0 && `${counted(hits.length, "match", "matches")} in ${countFiles(results)}.`}
          {names > 0 &&
            replacement !== "" &&
            ` Ids and conditions (${names}) are left alone: use Rename for those.`}
        </span>
      </div>
      {hits.length > 0 ? (
        <ResultList label="Matches" results={results} />
      ) : (
        <EmptyState
          icon={wanted ? undefined : Search}
          title={wanted ? "No matches" : "Search the whole game"}
          text={wanted ? undefined : "Dialogs, quests, items, signs on maps, conditions and translations."}
        />
      )}
    </div>
  );
}
