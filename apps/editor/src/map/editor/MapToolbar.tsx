import { Fragment, type ReactNode } from "react";
import { CommandButton } from "../../shell";
import { Divider, Toolbar } from "../../ui";
import { mapExtensions } from "../extension";
import { toolCommand } from "./commands";
import { allTools, useMapView, type MapEditor } from "./map-editor";

/** The tools. Their options float over the map, so that changing tool never moves it. */
export function MapToolbar({ editor }: { editor: MapEditor }): ReactNode {
  useMapView(editor);
  return (
    <Toolbar label="Map tools">
      {(["tiles", "objects"] as const).map((family, index) => (
        <Fragment key={family}>
          {index > 0 && <Divider />}
          {allTools()
            .filter((tool) => tool.family === family)
            .map((tool) => (
              <CommandButton key={tool.id} command={toolCommand(editor, tool)} />
            ))}
        </Fragment>
      ))}
      <span className="grow" />
      {mapExtensions("toolbar").map((Item, index) => (
        <Item key={index} editor={editor} />
      ))}
    </Toolbar>
  );
}
