import { dialogKind } from "@questloom/core";
import type { Doc } from "@questloom/project";
import { FileInput, FileOutput, MessageSquarePlus } from "lucide-react";
import { lazy } from "react";
import { visit } from "../graph/selection";
import type { Feature } from "../shell";
import { createThing, currentProject, reveal } from "../store";
import { ask, chooseFile } from "../ui";

const loadEditor = (): Promise<typeof import("./DialogEditor")> => import("./DialogEditor");

async function newDialog(): Promise<void> {
  // Fetched while the name is typed, so that the first line can be typed straight after it.
  const [name] = await Promise.all([ask({ title: "New dialog" }), loadEditor()]);
  if (!name) return;
  const { path } = createThing(dialogKind, name);
  reveal({ file: path });
  visit(path, "start", "text");
}

const importScript = async (file: File | undefined): Promise<void> =>
  file && (await import("./yarn")).importYarnFile(file);

const isDialog = (doc: Doc | undefined): boolean => doc?.type === "content" && doc.kind === dialogKind;

export const feature: Feature = {
  commands: [
    { id: "new.dialog", title: "New dialog…", icon: MessageSquarePlus, menu: "File/1 new", run: newDialog },
    {
      id: "yarn.import",
      title: "Import a Yarn script…",
      icon: FileInput,
      menu: "File/6 exchange/Import",
      run: async () => importScript(await chooseFile(".yarn")),
    },
    {
      id: "yarn.export",
      title: "Export as a Yarn script",
      icon: FileOutput,
      menu: "File/6 exchange",
      onFiles: true,
      when: ({ path }) => isDialog(currentProject().get(path)),
      run: async ({ path }) => (await import("./yarn")).exportYarnFile(path),
    },
  ],
  drops: [{ accepts: ({ name }) => /\.yarn$/i.test(name), run: importScript }],
  editors: [
    {
      opens: isDialog,
      main: lazy(loadEditor),
      inspector: lazy(() => import("./DialogInspector")),
    },
  ],
};
