import { dialogKind } from "@questloom/core";
import { MessageSquarePlus } from "lucide-react";
import { lazy } from "react";
import { visit } from "../graph/selection";
import type { Feature } from "../shell";
import { createThing, reveal } from "../store";
import { ask } from "../ui";

const loadEditor = (): Promise<typeof import("./DialogEditor")> => import("./DialogEditor");

async function newDialog(): Promise<void> {
  // Fetched while the name is typed, so that the first line can be typed straight after it.
  const [name] = await Promise.all([ask({ title: "New dialog" }), loadEditor()]);
  if (!name) return;
  const { path } = createThing(dialogKind, name);
  reveal({ file: path });
  visit(path, "start", "text");
}

export const feature: Feature = {
  commands: [
    { id: "new.dialog", title: "New dialog…", icon: MessageSquarePlus, menu: "File/1 new", run: newDialog },
  ],
  editors: [
    {
      opens: (doc) => doc.type === "content" && doc.kind === dialogKind,
      main: lazy(loadEditor),
      inspector: lazy(() => import("./DialogInspector")),
    },
  ],
};
