import { checkTemplate, entryOf, translationStatus, type Language, type TextEntry } from "@questloom/core";
import { ArrowUpRight, Check } from "lucide-react";
import type { ReactNode } from "react";
import { currentContent, reveal } from "../store";
import { Button, IconButton, TextArea } from "../ui";
import { translate } from "./actions";

const statusLabels = { missing: "Missing", outdated: "Outdated", translated: "Translated" };

interface TextRowProps {
  code: string;
  language: Language;
  entry: TextEntry;
  /** Enter goes on to the next text. */
  onNext: () => void;
}

/** The cells of one text: where it is, the original, and its translation. */
export function TextRow({ code, language, entry, onNext }: TextRowProps): ReactNode {
  const stored = entryOf(language.texts, entry.id);
  const status = translationStatus(language, entry);
  const [fault] = checkTemplate(currentContent(), stored?.text ?? "");
  return (
    <>
      <div role="cell" className="row">
        <div className="grow" title={entry.id}>
          {entry.speaker && <b className="clip">{entry.speaker}</b>}
          <small className="muted">{entry.context}</small>
        </div>
        <IconButton
          small
          tabIndex={-1}
          icon={ArrowUpRight}
          label="Go to the text"
          onClick={() => reveal(entry.place)}
        />
      </div>
      <div role="cell">
        <p dir="auto">{entry.text}</p>
        {status === "outdated" && (
          <small className="muted">
            Was: <bdi>{stored?.source}</bdi>
          </small>
        )}
      </div>
      <div role="cell">
        <TextArea
          label={`Translation of “${entry.text}”`}
          lang={code}
          rows={1}
          value={stored?.text ?? ""}
          aria-invalid={fault !== undefined}
          onChange={(text) => translate(code, entry, text)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
            event.preventDefault();
            onNext();
          }}
        />
        {fault && <small className="danger">{fault.message}</small>}
      </div>
      <div role="cell" className={`text-status ${status}`}>
        <span>{statusLabels[status]}</span>
        {status === "outdated" && (
          <Button small icon={Check} onClick={() => translate(code, entry, stored?.text ?? "")}>
            Still right
          </Button>
        )}
      </div>
    </>
  );
}
