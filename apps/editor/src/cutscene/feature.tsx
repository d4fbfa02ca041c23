import { cutsceneKind, startMapOf } from "@questloom/core";
import { Clapperboard } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../shell";
import { activeTab, createThing, currentContent, reveal } from "../store";
import { ask } from "../ui";

async function newCutscene(): Promise<void> {
  const name = await ask({ title: "New cutscene" });
  if (!name) return;
  const content = currentContent();
  const map = content.maps.get(activeTab() ?? "") ?? startMapOf(content);
  reveal({ file: createThing(cutsceneKind, name, { map: map?.path ?? "" }).path });
}

export const feature: Feature = {
  commands: [
    { id: "new.cutscene", title: "New cutscene…", icon: Clapperboard, menu: "File/1 new", run: newCutscene },
  ],
  editors: [
    {
      opens: (doc) => doc.type === "content" && doc.kind === cutsceneKind,
      main: lazy(() => import("./CutsceneEditor")),
      inspector: lazy(() => import("./CutsceneInspector")),
    },
  ],
};
