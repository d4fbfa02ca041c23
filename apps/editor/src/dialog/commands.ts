import type { DialogNode } from "@questloom/core";
import { CircleHelp, Flag, Link, ListPlus, MessageSquarePlus, Play, UserRound, Zap } from "lucide-react";
import { choose, nodeOptions, selectedCard, selectionOf, type Outlet } from "../graph";
import type { Command } from "../shell";
import { addNode, addWay, nodeIn, openOutlet, setStart } from "./edits";
import { editorOf } from "./NodeForm";
import { dialogGraph, graphNode } from "./nodes";
import { previewFrom } from "./preview/state";
import { chooseSpeaker } from "./speaker";
import { join } from "./typing";
import { ONWARD, targetOf, waysOf } from "./ways";

function selectedNode(file: string): DialogNode | undefined {
  const { nodes } = selectionOf(file);
  return nodes.length === 1 ? nodeIn(file, nodes[0] ?? "") : undefined;
}

const rowInUse = (): HTMLElement | undefined =>
  document.activeElement?.closest<HTMLElement>(".graph [data-way]") ?? undefined;

/** The choice or case that has the keyboard, if it is this node's. */
const wayInUse = (node: DialogNode): string | undefined =>
  waysOf(node).find(({ id }) => id === rowInUse()?.dataset.way)?.id;

/** What a popup opens below: the row that has the keyboard, or else the selected node. */
const anchor = (): Element => rowInUse() ?? selectedCard();

/** The way out that the writer is at: the choice with the caret, or else the selected node's first free one. */
function outletOf(node: DialogNode): Outlet | undefined {
  const port = wayInUse(node) ?? openOutlet(node)?.port ?? graphNode(node).ports.at(-1);
  return port === undefined ? undefined : { from: node.id, port };
}

/** As `outletOf` the selected node, if it leads nowhere yet. */
export function freeOutlet(file: string): Outlet | undefined {
  const node = selectedNode(file);
  const outlet = node && outletOf(node);
  return node && outlet && !targetOf(node, outlet.port) ? outlet : undefined;
}

function askToJoin(file: string, outlet: Outlet): void {
  const others = dialogGraph(file).nodes.filter(
    ({ id, noInlet }) => !noInlet && (id !== outlet.from || outlet.port !== ONWARD),
  );
  choose({
    label: "Lead to",
    at: anchor(),
    options: nodeOptions(others),
    onPick: (to) => join(file, outlet, to),
  });
}

export function dialogCommands(file: string): Command[] {
  /** A command on the selected node. `action` gives what it would do, or nothing if it does not apply. */
  const onNode = (
    command: Omit<Command, "run">,
    action: (node: DialogNode) => (() => void) | false | undefined,
  ): Command => {
    const current = (): ReturnType<typeof action> => {
      const node = selectedNode(file);
      return node && action(node);
    };
    return {
      menu: "Graph/4 node",
      anywhere: true,
      enabled: () => Boolean(current()),
      run: () => (current() || undefined)?.(),
      ...command,
    };
  };
  return [
    onNode({ id: "dialog.nextLine", title: "Add the next line", icon: MessageSquarePlus }, (node) => {
      const outlet = outletOf(node);
      return outlet && (() => addNode(file, "line", undefined, outlet));
    }),
    onNode(
      { id: "dialog.addChoice", title: "Add a choice", icon: ListPlus },
      (node) => node.kind === "line" && (() => addWay(file, node)),
    ),
    onNode(
      { id: "dialog.speaker", title: "Set the speaker…", icon: UserRound, keys: ["Mod+U"] },
      (node) => node.kind === "line" && (() => chooseSpeaker(file, node, anchor())),
    ),
    onNode(
      { id: "dialog.condition", title: "Edit the condition…", icon: CircleHelp, keys: ["Mod+I"] },
      (node) => {
        const way = wayInUse(node) ?? (node.kind === "line" ? undefined : waysOf(node)[0]?.id);
        return (
          (node.kind === "line" || way !== undefined) &&
          (() => editorOf({ file, id: node.id, way }, "condition")(anchor()))
        );
      },
    ),
    onNode({ id: "dialog.effects", title: "Edit the effects…", icon: Zap, keys: ["Mod+E"] }, (node) => {
      const way = node.kind === "line" ? wayInUse(node) : undefined;
      if (node.kind === "effects" || way !== undefined)
        return () => editorOf({ file, id: node.id, way }, "effects")(anchor());
      const outlet = outletOf(node);
      return (
        outlet &&
        (() => editorOf({ file, id: addNode(file, "effects", undefined, outlet) }, "effects")(anchor()))
      );
    }),
    onNode({ id: "dialog.join", title: "Lead to another node…", icon: Link, keys: ["Mod+J"] }, (node) => {
      const outlet = outletOf(node);
      return outlet && (() => askToJoin(file, outlet));
    }),
    onNode(
      { id: "dialog.start", title: "Start the dialog here", icon: Flag },
      (node) => () => setStart(file, node.id),
    ),
    onNode(
      {
        id: "dialog.previewHere",
        title: "Preview from here",
        icon: Play,
        keys: ["Mod+Enter"],
        menu: "Graph/6 preview",
      },
      (node) => () => previewFrom(file, node.id),
    ),
    {
      id: "dialog.preview",
      title: "Preview from the start",
      icon: Play,
      keys: ["Mod+Shift+Enter"],
      anywhere: true,
      menu: "Graph/6 preview",
      run: () => previewFrom(file, ""),
    },
  ];
}
