import { PackageOpen } from "lucide-react";
import type { Feature } from "../shell";
import { showModal } from "../ui";

async function openExport(): Promise<void> {
  const { ExportDialog } = await import("./ExportDialog");
  await showModal((close) => <ExportDialog close={() => close()} />);
}

export const feature: Feature = {
  commands: [
    {
      id: "export.open",
      title: "Export…",
      icon: PackageOpen,
      keys: ["Mod+Shift+E"],
      anywhere: true,
      menu: "File/6 exchange",
      run: openExport,
    },
  ],
};
