import { questKind } from "@questloom/core";
import { ScrollText, Workflow } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../shell";

export const feature: Feature = {
  commands: [
    {
      id: "new.quest",
      title: "New quest…",
      icon: ScrollText,
      menu: "File/1 new",
      run: async () => (await import("./NewQuest")).newQuest(),
    },
  ],
  editors: [
    {
      opens: (doc) => doc.type === "content" && doc.kind === questKind,
      main: lazy(() => import("./QuestEditor")),
      inspector: lazy(() => import("./QuestInspector")),
    },
  ],
  pages: [
    {
      id: "page:quests",
      title: "Quest overview",
      icon: Workflow,
      main: lazy(async () => ({ default: (await import("./Overview")).Overview })),
      inspector: lazy(async () => ({ default: (await import("./Overview")).OverviewInspector })),
    },
  ],
};
