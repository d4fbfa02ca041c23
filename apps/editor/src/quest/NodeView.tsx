import { nameOf, taskKinds, type Quest, type Task } from "@questloom/core";
import { idOfPath } from "@questloom/project";
import { Crosshair, Flag, Gift, Lock, MapPin, Merge, Play, Plus, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import {
  Chip,
  ConditionChip,
  EffectChips,
  isNote,
  NodeText,
  NodeTool,
  NoteView,
  Port,
  useStored,
} from "../graph";
import { runCommand } from "../shell";
import { useContent } from "../store";
import { changeTask } from "./edits";
import { finishKeys, opening, pickOnMap, QuestForm, startKeys, TaskForm } from "./forms";
import { FINISH, looks, PORT, START, type QuestPart } from "./nodes";
import { Starters } from "./Starters";
import { rewardsOf } from "./summary";
import { describeTarget } from "./targets";

function TaskView({ file, task }: { file: string; task: Task }): ReactNode {
  const target = useContent((content) => describeTarget(task, nameOf(content)));
  const Icon = looks[task.kind].icon;
  const change = (next: Task): void => changeTask(file, next);
  const editor = (label: string, ...only: string[]): ((at: Element) => void) =>
    opening(label, <TaskForm file={file} id={task.id} only={only.length > 0 ? only : undefined} />);
  const editTarget = editor("Target");
  return (
    <>
      <header>
        <Icon aria-hidden />
        {taskKinds[task.kind].label}
        {task.optional && <span className="badge">Optional</span>}
        <span className="grow" />
        <div className="node-tools">
          {task.kind !== "condition" && (
            <NodeTool icon={MapPin} label="Pick on the map" onOpen={() => void pickOnMap(task, change)} />
          )}
          <NodeTool icon={Plus} label="Add the next task" onOpen={() => runCommand("graph.add")} />
        </div>
        <Port id={PORT} label="Drag to what comes after it" />
      </header>
      <div className="node-body">
        <NodeText
          field="text"
          label="Task"
          placeholder="What the quest log says"
          value={task.text}
          onChange={(text) => change({ ...task, text })}
          keys={{ Enter: () => runCommand("graph.add") }}
        />
        <div className="chips">
          {target === undefined && (
            <Chip icon={TriangleAlert} tone="danger" onOpen={editTarget}>
              Choose the target
            </Chip>
          )}
          {target && (
            <Chip icon={Crosshair} tone="info" onOpen={editTarget}>
              {target}
            </Chip>
          )}
          {task.kind === "condition" && (
            <ConditionChip lead="When" condition={task.condition} onOpen={editTarget} />
          )}
          {task.kind === "guard" && <ConditionChip lead="Until" condition={task.until} onOpen={editTarget} />}
          {task.after.length > 1 && (
            <Chip
              icon={Merge}
              onOpen={() => change({ ...task, needs: task.needs === "all" ? "any" : "all" })}
            >
              After {task.needs} of {task.after.length}
            </Chip>
          )}
          <ConditionChip
            lead="Fails when"
            tone="danger"
            condition={task.failWhen}
            onOpen={editor("Failure", "failWhen")}
          />
          <EffectChips lead="First:" effects={task.onStart} onOpen={editor("Effects", "onStart")} />
          <EffectChips lead="Then:" effects={task.onComplete} onOpen={editor("Effects", "onComplete")} />
        </div>
      </div>
    </>
  );
}

function StartView({ file, quest }: { file: string; quest: Quest }): ReactNode {
  const required = useContent(
    useShallow((content) => quest.requires.filter(Boolean).map((id) => nameOf(content)("quest", id))),
  );
  const edit = opening("Starting", <QuestForm file={file} only={startKeys} />);
  return (
    <>
      <header>
        <Play aria-hidden />
        Start
        <Port id={PORT} label="Drag to a first task" />
      </header>
      <div className="node-body">
        <div className="chips">
          <Starters id={idOfPath(file)} onOpen={edit} />
          {required.map((name, index) => (
            <Chip key={index} icon={Lock} tone="warning" onOpen={edit}>
              After {name}
            </Chip>
          ))}
          <ConditionChip condition={quest.when} onOpen={edit} />
          <EffectChips effects={quest.onStart} onOpen={edit} />
        </div>
      </div>
    </>
  );
}

function FinishView({ file, quest }: { file: string; quest: Quest }): ReactNode {
  const rewards = useContent(useShallow((content) => rewardsOf(quest, nameOf(content))));
  const edit = opening("Rewards", <QuestForm file={file} only={finishKeys} />);
  return (
    <>
      <header>
        <Flag aria-hidden />
        Finish
      </header>
      <div className="node-body">
        <div className="chips">
          {rewards.map((reward, index) => (
            <Chip key={index} icon={Gift} tone="good" onOpen={edit}>
              {reward}
            </Chip>
          ))}
          {rewards.length === 0 && (
            <Chip icon={Plus} onOpen={edit}>
              Add a reward
            </Chip>
          )}
          <EffectChips effects={quest.onComplete} onOpen={edit} />
        </div>
      </div>
    </>
  );
}

function EndView({ file, View }: { file: string; View: typeof StartView }): ReactNode {
  const quest = useStored(file, (value: Quest) => value);
  return quest && <View file={file} quest={quest} />;
}

export function NodeView({ file, value }: { file: string; value: QuestPart }): ReactNode {
  if (!("id" in value))
    return <EndView file={file} View={{ [START]: StartView, [FINISH]: FinishView }[value.kind]} />;
  return isNote(value) ? <NoteView file={file} note={value} /> : <TaskView file={file} task={value} />;
}
