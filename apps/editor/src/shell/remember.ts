import { closeTab, currentProject, openTab, useProject, useView, type ViewState } from "../store";
import { titleOf } from "./files";
import { pageOf } from "./registry";

const exists = (tab: string): boolean => currentProject().has(tab) || pageOf(tab) !== undefined;
const keyOf = (name: string): string => `questloom.${useProject.getState().name}.${name}`;

/** A piece of view state, such as a map's camera, as this browser last had it for this project. */
export function recall<T>(name: string): T | undefined {
  try {
    return (JSON.parse(localStorage.getItem(keyOf(name)) ?? "null") as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: unknown): void {
  try {
    localStorage.setItem(keyOf(name), JSON.stringify(value));
  } catch {
    // Storage may be full or switched off. A forgotten layout is no reason to stop.
  }
}

function openAddressedTab(): void {
  const tab = new URLSearchParams(location.hash.slice(1)).get("open");
  if (tab !== null && exists(tab)) openTab(tab);
}

/** Restores the tabs and panels, then keeps them, the address and the window's title up to date. */
export function trackView(firstTab: string | undefined): () => void {
  const stored = recall<Partial<ViewState>>("view");
  const tabs = (stored?.tabs ?? (firstTab === undefined ? [] : [firstTab])).filter(exists);
  const active = tabs.find((tab) => tab === stored?.active) ?? tabs[0];
  useView.setState({ ...stored, tabs, active, currentFile: active });
  openAddressedTab();

  const publish = ({ tabs, active, moved, showTree, showInspector, theme }: ViewState): void => {
    remember("view", { tabs, active, moved, showTree, showInspector, theme });
    const hash = active === undefined ? "" : `#open=${encodeURIComponent(active).replaceAll("%2F", "/")}`;
    if (hash !== location.hash) history.replaceState(null, "", hash || location.pathname);
    document.title = [active && titleOf(active), useProject.getState().name, "Questloom"]
      .filter(Boolean)
      .join(" · ");
  };
  publish(useView.getState());
  addEventListener("hashchange", openAddressedTab);
  const stops = [
    useView.subscribe((view, before) => view.hint === before.hint && publish(view)),
    useProject.subscribe(() =>
      useView
        .getState()
        .tabs.filter((tab) => !exists(tab))
        .forEach(closeTab),
    ),
    () => removeEventListener("hashchange", openAddressedTab),
  ];
  return () => stops.forEach((stop) => stop());
}
