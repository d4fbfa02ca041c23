const PARTS = "nav.panel, .document, aside.panel, .dock-body";
/** What a part is mostly for, which takes the focus before its toolbar does. */
const MAIN_CONTROL = "[role=tree][tabindex], .viewport, .graph, [role=listbox]";
const ANY_CONTROL = ":is(button, input, select, textarea, [tabindex]):not(:disabled, [tabindex='-1'])";

/** Moves the keyboard to the next part of the window: the tree, the document, its inspector, each panel. */
export function focusNextPart(step: 1 | -1): void {
  const parts = [...document.querySelectorAll(PARTS)].flatMap((part) => {
    const control =
      part.querySelector<HTMLElement>(MAIN_CONTROL) ?? part.querySelector<HTMLElement>(ANY_CONTROL);
    return control ? { part, control } : [];
  });
  const current = parts.findIndex(({ part }) => part.contains(document.activeElement));
  const next = current < 0 && step < 0 ? -1 : (current + step) % parts.length;
  parts.at(next)?.control.focus();
}
