import { emitterKind } from "@questloom/core";
import { FileUp, Sparkle } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../shell";
import { chooseFile } from "../ui";
import { importParticles } from "./actions";

export const feature: Feature = {
  editors: [
    {
      opens: (doc) => doc.type === "content" && doc.kind === emitterKind,
      main: lazy(async () => ({ default: (await import("./EmitterEditor")).EmitterEditor })),
      inspector: lazy(async () => ({ default: (await import("./EmitterEditor")).EmitterInspector })),
    },
  ],
  commands: [
    {
      id: "new.emitter",
      title: "New particle emitter…",
      icon: Sparkle,
      menu: "File/1 new",
      run: async () => (await import("./NewEmitterModal")).askForEmitter(),
    },
    {
      id: "import.particles",
      title: "Import libGDX particles…",
      icon: FileUp,
      menu: "File/6 exchange/Import",
      async run(): Promise<void> {
        const file = await chooseFile(".p");
        if (file) await importParticles(file);
      },
    },
  ],
  drops: [{ accepts: ({ name }) => /\.p$/i.test(name), run: importParticles }],
};
