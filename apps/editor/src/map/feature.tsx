import { Map as MapIcon } from "lucide-react";
import type { Feature } from "../shell";
import { showModal } from "../ui";
import { allExtensions } from "./all-extensions";
import { MapInspector, MapTab } from "./editor/MapTab";
import { installMapExtensions } from "./extension";
import { NewMapModal } from "./NewMapModal";

installMapExtensions(allExtensions);

export const feature: Feature = {
  editors: [{ opens: (doc) => doc.type === "map", main: MapTab, inspector: MapInspector }],
  commands: [
    {
      id: "new.map",
      title: "New map…",
      icon: MapIcon,
      menu: "File/1 new",
      run: () => showModal((close) => <NewMapModal close={close} />),
    },
  ],
};
