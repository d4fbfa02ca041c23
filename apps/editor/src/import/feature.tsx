import { FileOutput, FolderInput } from "lucide-react";
import type { Feature } from "../shell";
import { showModal } from "../ui";

async function openWizard(): Promise<void> {
  const { ImportWizard } = await import("./ImportWizard");
  await showModal((close) => <ImportWizard close={() => close()} />);
}

async function openExport(): Promise<void> {
  const { showLibgdxExport } = await import("./LibgdxExport");
  await showLibgdxExport();
}

export const feature: Feature = {
  commands: [
    {
      id: "import.libgdx",
      title: "Import a libGDX game…",
      icon: FolderInput,
      menu: "File/6 exchange/Import",
      run: openWizard,
    },
    {
      id: "export.libgdx",
      title: "Export to libGDX…",
      icon: FileOutput,
      menu: "File/6 exchange",
      run: openExport,
    },
  ],
};
