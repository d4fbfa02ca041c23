import { useSyncExternalStore } from "react";
import { useView } from "../store";

const systemDark = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");

const currentTheme = (): "dark" | "light" =>
  useView.getState().theme ?? (systemDark().matches ? "dark" : "light");

function onThemeChange(listener: () => void): () => void {
  const query = systemDark();
  query.addEventListener("change", listener);
  const unsubscribe = useView.subscribe((view, before) => view.theme !== before.theme && listener());
  return () => {
    query.removeEventListener("change", listener);
    unsubscribe();
  };
}

/** The user's choice, or else the system's. For canvases, which CSS does not reach. */
export const useTheme = (): "dark" | "light" => useSyncExternalStore(onThemeChange, currentTheme);

export const toggleTheme = (): void =>
  useView.setState({ theme: currentTheme() === "dark" ? "light" : "dark" });
