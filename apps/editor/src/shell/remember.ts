import { closeTab, currentProject, openTab, useProject, useView, type ViewState } from "../store";
import { recall, remember } from "../ui";
import { titleOf } from "./files";
import { pageOf } from "./registry";

const exists = (tab: string): boolean => currentProject().has(tab) || pageOf(tab) !== undefined;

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

  const publish = ({ tabs, active, docks, moved, showTree, showInspector }: ViewState): void => {
    remember("view", { tabs, active, docks, moved, showTree, showInspector });
    const hash = active === undefined ? "" : `#open=${encodeURIComponent(active).replaceAll("%2F", "/")}`;
    if (hash !== location.hash) history.replaceState(null, "", location.pathname + location.search + hash);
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
