import { bareMapName } from "@questloom/core";
import { useState, type ReactNode } from "react";
import { RefPicker } from "../../forms";
import { currentContent, reveal } from "../../store";
import { FormRow, Modal, notify, showModal } from "../../ui";
import { mapEditor } from "../editor/map-editor";
import { MapView, type MapPick } from "../MapView";
import { joinMaps, type DoorwayEnd } from "./model/doorway";
import { cellAround } from "./model/snap";
import { select } from "./model/targets";

function DoorwayModal({ first, close }: { first: string; close: (there: DoorwayEnd) => void }): ReactNode {
  const [path, setPath] = useState(first);
  function pick({ pixel }: MapPick): void {
    const { open } = mapEditor(path);
    close({ path, box: cellAround(open, open.geometry.pixelToObject(pixel), "grid") });
  }
  return (
    <Modal title="Two-way portal" width={760}>
      <FormRow label="Leads to" help="Click the tile where the way back goes. The player arrives beside it.">
        <RefPicker to="map" label="Leads to" value={path} onChange={(next) => setPath(next || path)} />
      </FormRow>
      <div className="doorway-map">
        <MapView path={path} onPick={pick} />
      </div>
    </Modal>
  );
}

/** Asks where a portal's other end is, then makes both ends. `to` is the map to offer first. */
export async function askForDoorway(here: DoorwayEnd, to?: string): Promise<void> {
  const first = to ?? [...currentContent().maps.keys()].find((path) => path !== here.path) ?? here.path;
  const there = await showModal<DoorwayEnd>((close) => <DoorwayModal first={first} close={close} />);
  if (!there) return;
  select(mapEditor(here.path), [joinMaps(here, there)]);
  const name = bareMapName(there.path);
  notify(`Joined to ${name}, with a portal and a spawn on each side.`, {
    action: { label: `Open ${name}`, run: () => reveal({ file: there.path }) },
  });
}
