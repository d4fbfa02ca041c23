import {
  acceptCompletion,
  autocompletion,
  completionStatus,
  startCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { Annotation, EditorState, Prec } from "@codemirror/state";
import { Decoration, EditorView, keymap, placeholder as placeholderText, tooltips } from "@codemirror/view";
import { checkExpression, completeExpression, targetsOf, type ExpressionRules } from "@questloom/core";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { currentContent, useContent } from "../store";
import type { ControlProps, FormValues } from "./control";

interface ExpressionInputProps extends ControlProps<string> {
  rules: ExpressionRules;
  /** The values beside it, on which its type may depend. */
  siblings?: FormValues;
  placeholder?: string;
  autoFocus?: boolean;
}

const fromOutside = Annotation.define<true>();
const errorMark = Decoration.mark({ class: "expression-error" });

function complete(
  { state, pos, explicit }: CompletionContext,
  rules: ExpressionRules,
): CompletionResult | null {
  const content = currentContent();
  const source = state.doc.toString();
  const { from, to, options } = completeExpression(content, source, pos, {
    ...rules,
    targets: (kind, within) => targetsOf(content, kind, within),
  });
  if (!explicit && from === pos && !/[(,]\s*$/.test(source.slice(0, pos))) return null;
  const completions = options.map(({ label, insert, detail }): Completion => ({
    label,
    detail,
    apply: (view) => {
      view.dispatch({ changes: { from, to, insert }, selection: { anchor: from + insert.length } });
      if (insert.endsWith("(")) startCompletion(view);
    },
  }));
  return { from, to, options: completions, filter: false };
}

/** A typed formula or condition, with completion, and its errors underlined as they are made. */
export function ExpressionInput({
  label,
  value,
  onChange,
  rules,
  siblings,
  placeholder = "",
  autoFocus,
}: ExpressionInputProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const message = useContent(
    (content) => checkExpression(content, value, rules, siblings).errors[0]?.message,
  );
  const changed = useEffectEvent(onChange);
  const latest = useEffectEvent(() => ({ value, rules, siblings }));

  useEffect(() => {
    const view = new EditorView({
      parent: host.current ?? undefined,
      doc: latest().value,
      extensions: [
        history(),
        Prec.highest(keymap.of([{ key: "Tab", run: acceptCompletion }])),
        keymap.of([{ key: "Enter", run: () => true }, ...standardKeymap, ...historyKeymap]),
        autocompletion({
          override: [(context) => complete(context, latest().rules)],
          icons: false,
          interactionDelay: 0,
          activateOnTypingDelay: 0,
        }),
        tooltips({ position: "absolute", parent: host.current ?? undefined }),
        placeholderText(placeholder),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label }),
        EditorState.transactionFilter.of((transaction) =>
          transaction.newDoc.lines > 1
            ? {
                changes: {
                  from: 0,
                  to: transaction.startState.doc.length,
                  insert: transaction.newDoc.toString().replace(/\s*\n\s*/g, " "),
                },
              }
            : transaction,
        ),
        EditorView.decorations.compute(["doc"], ({ doc }) => {
          const { errors } = checkExpression(
            currentContent(),
            doc.toString(),
            latest().rules,
            latest().siblings,
          );
          return Decoration.set(
            errors
              .filter(({ from, to }) => from < to && to <= doc.length)
              .map(({ from, to }) => errorMark.range(from, to)),
            true,
          );
        }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (host.current)
            host.current.toggleAttribute("data-takes-escape", completionStatus(state) === "active");
          if (docChanged && !transactions.some((each) => each.annotation(fromOutside)))
            changed(state.doc.toString());
        }),
      ],
    });
    editor.current = view;
    if (autoFocus) {
      view.dispatch({ selection: { anchor: view.state.doc.length } });
      view.focus();
    }
    return () => view.destroy();
  }, [label, placeholder, autoFocus]);

  useEffect(() => {
    const view = editor.current;
    if (!view || view.state.doc.toString() === value) return;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: value },
      annotations: fromOutside.of(true),
    });
  }, [value]);

  return (
    <div className="expression">
      <div ref={host} className={message ? "input invalid" : "input"} />
      {message && (
        <small className="danger" role="status">
          {message}
        </small>
      )}
    </div>
  );
}
