import { useLayoutEffect, useSyncExternalStore } from "react";
import { create } from "zustand";
import { persist } from "zustand/middleware";

type Theme = "dark" | "light";

/** Unlike the rest of the view, it goes with the user from project to project. */
const choice = create(persist<{ theme?: Theme }>(() => ({}), { name: "questloom.theme" }));

const systemDark = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");

const currentTheme = (): Theme => choice.getState().theme ?? (systemDark().matches ? "dark" : "light");

function onThemeChange(listener: () => void): () => void {
  const query = systemDark();
  query.addEventListener("change", listener);
  const unsubscribe = choice.subscribe(listener);
  return () => {
    query.removeEventListener("change", listener);
    unsubscribe();
  };
}

/** The user's choice, or else the system's. For canvases, which CSS does not reach. */
export const useTheme = (): Theme => useSyncExternalStore(onThemeChange, currentTheme);

/** Tells the CSS of the theme. */
export function useThemeOnPage(): void {
  const theme = useTheme();
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
}

export const toggleTheme = (): void =>
  void choice.setState({ theme: currentTheme() === "dark" ? "light" : "dark" });
