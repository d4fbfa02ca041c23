import type { Quest, Task } from "@questloom/core";
import { CircleDashed, Link, MapPin, Workflow } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import {
  choose,
  GraphCanvas,
  nodeOptions,
  selectedCard,
  selectionOf,
  useStored,
  visit,
  type Outlet,
} from "../graph";
import { useCommands, type Command } from "../shell";
import { openTab, useHint } from "../store";
import { Button, Divider, notifyError } from "../ui";
import { changeTask, connect, questEdits, taskIn } from "./edits";
import { pickOnMap } from "./forms";
import { nodeKinds, PORT, questGraph, START, taskNode } from "./nodes";
import { NodeView } from "./NodeView";

function selectedTask(file: string): Task | undefined {
  const { nodes } = selectionOf(file);
  return nodes.length === 1 ? taskIn(file, nodes[0]) : undefined;
}

function taskCommands(file: string, quest: Quest | undefined): Command[] {
  const onTask = (command: Omit<Command, "run">, run: (task: Task) => unknown): Command => ({
    menu: "Graph/4 node",
    anywhere: true,
    enabled: () => selectedTask(file) !== undefined,
    run() {
      const task = selectedTask(file);
      return task && run(task);
    },
    ...command,
  });
  const join = (from: string, to: string): void => {
    try {
      connect(file, { from, to });
    } catch (refusal) {
      notifyError(refusal);
    }
  };
  return [
    onTask(
      {
        id: "quest.pick",
        title: "Pick the target on the map…",
        icon: MapPin,
        enabled: () => (selectedTask(file)?.kind ?? "condition") !== "condition",
      },
      (task) => pickOnMap(task, (picked) => changeTask(file, picked)),
    ),
    onTask({ id: "quest.join", title: "Lead to another task…", icon: Link, keys: ["Mod+J"] }, ({ id }) => {
      const others = (quest?.tasks ?? []).filter((task) => task.id !== id).map(taskNode);
      choose({
        label: "Lead to",
        at: selectedCard(),
        options: nodeOptions(others),
        onPick: (to) => join(id, to),
      });
    }),
    onTask(
      {
        id: "quest.optional",
        title: "Optional",
        icon: CircleDashed,
        checked: () => selectedTask(file)?.optional === true,
      },
      (task) => changeTask(file, { ...task, optional: !task.optional }),
    ),
  ];
}

export default function QuestEditor({ path }: { path: string }): ReactNode {
  const quest = useStored(path, (value: Quest) => value);
  const graph = useMemo(() => quest && questGraph(path, quest), [path, quest]);
  useHint(
    "Double-click: new task  ·  Drag a dot to a task: it comes after  ·  Enter in a task: the next task  ·  T: tidy",
  );
  useCommands(taskCommands(path, quest));
  if (!quest || !graph) return null;
  const outlet = (): Outlet => ({ from: selectedTask(path)?.id ?? START, port: PORT });
  return (
    <GraphCanvas
      label="Quest graph"
      noun="task"
      graph={graph}
      edits={questEdits(path)}
      View={NodeView}
      kinds={nodeKinds}
      outlet={outlet}
      onOpen={(id) => visit(path, id, "text")}
      nodeCommands={[
        "graph.add",
        "quest.join",
        "quest.pick",
        "quest.optional",
        "play.fromTask",
        "debug.breakpoint",
        "graph.add.group",
      ]}
      tools={
        <>
          <Divider />
          <Button look="ghost" icon={Workflow} onClick={() => openTab("page:quests")}>
            All quests
          </Button>
        </>
      }
    >
      {quest.tasks.length === 0 && (
        <p className="graph-tip">Press “Add task”, or drag from the dot on Start.</p>
      )}
    </GraphCanvas>
  );
}
