import { behaviourKind, contentKinds, defaultsOf, type ContentKind } from "@questloom/core";
import { Brain, Swords } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../shell";
import { createThing, reveal } from "../store";
import { ask } from "../ui";

/** An actor with the two parts that make it an enemy. */
async function newEnemy(): Promise<void> {
  const kind = contentKinds.find(({ name }) => name === "actor") as ContentKind;
  const { behaviour, stats } = kind.fields;
  const enemy = behaviour?.type === "variants" ? behaviour.cases.enemy : undefined;
  const name = await ask({ title: "New enemy" });
  const values = { behaviour: { kind: "enemy", ...defaultsOf(enemy?.fields ?? {}) }, stats: stats?.default };
  if (name) reveal({ file: createThing(kind, name, values).path });
}

export const feature: Feature = {
  commands: [
    { id: "new.enemy", title: "New enemy…", icon: Swords, menu: "File/1 new", run: newEnemy },
    {
      id: "new.behaviour",
      title: "New behaviour…",
      icon: Brain,
      run: async () => (await import("./NewBehaviour")).newBehaviour(),
    },
  ],
  editors: [
    {
      opens: (doc) => doc.type === "content" && doc.kind === behaviourKind,
      main: lazy(() => import("./BehaviourEditor")),
      inspector: lazy(() => import("./BehaviourInspector")),
    },
  ],
};
