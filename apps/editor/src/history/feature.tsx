import { History } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../shell";
import { workspace } from "../store";
import { notify } from "../ui";
import { HISTORY_PAGE, showHistory } from "./chosen";
import { SaveProblem } from "./SaveProblem";

function announceRecovered(): undefined {
  const [first, ...others] = workspace().recovered;
  const files = others.length > 0 ? `${others.length + 1} files` : first;
  if (first) notify(`Your unsaved edits to ${files} were brought back.`);
}

export const feature: Feature = {
  pages: [
    {
      id: HISTORY_PAGE,
      title: "File history",
      icon: History,
      unlisted: true,
      main: lazy(() => import("./HistoryPage")),
    },
  ],
  commands: [
    {
      id: "file.history",
      title: "File history",
      icon: History,
      menu: "File/5 file",
      onFiles: true,
      run: ({ path }) => showHistory(path),
    },
  ],
  banners: [SaveProblem],
  start: announceRecovered,
};
