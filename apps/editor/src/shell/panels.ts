import { useView, type Dock } from "../store";
import { contributed, type DockPanel } from "./registry";

export const dockOf = (panel: DockPanel): Dock => useView.getState().moved[panel.id] ?? panel.dock;

export const panelOf = (id: string | undefined): DockPanel | undefined =>
  contributed("panels").find((panel) => panel.id === id);

export const isPanelShown = (id: string): boolean => Object.values(useView.getState().docks).includes(id);

export function showPanel(id: string): void {
  const panel = panelOf(id);
  if (panel) useView.setState(({ docks }) => ({ docks: { ...docks, [dockOf(panel)]: id } }));
}

export function hidePanel(id: string): void {
  const without = (shown: string | undefined): string | undefined => (shown === id ? undefined : shown);
  useView.setState(({ docks }) => ({ docks: { side: without(docks.side), bottom: without(docks.bottom) } }));
}

export const togglePanel = (id: string): void => (isPanelShown(id) ? hidePanel(id) : showPanel(id));

export function movePanel(id: string, to: Dock): void {
  useView.setState(({ docks, moved }) => {
    const from = to === "side" ? "bottom" : "side";
    return { moved: { ...moved, [id]: to }, docks: { ...docks, [from]: undefined, [to]: id } };
  });
}
