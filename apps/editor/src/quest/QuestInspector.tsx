import { taskKinds, type Quest, type Task } from "@questloom/core";
import { useMemo, useState, type ReactNode } from "react";
import { NoteInspector, useSelection, useStored } from "../graph";
import { useReveal, type EditorPlace } from "../store";
import { Section } from "../ui";
import { asKind, changeTask } from "./edits";
import { finishKeys, KindSelect, QuestForm, startKeys, TaskForm, useTask } from "./forms";
import { FINISH, START } from "./nodes";

type Path = EditorPlace["path"];

function TaskInspector({ file, task, revealed }: { file: string; task: Task; revealed: Path }): ReactNode {
  const highlight = useMemo(() => revealed?.slice(2), [revealed]);
  const form = (...only: string[]): ReactNode => {
    const holdsIt = only.includes(String(highlight?.[0]));
    return <TaskForm file={file} id={task.id} only={only} highlight={holdsIt ? highlight : undefined} />;
  };
  return (
    <>
      <Section title="Task">
        <KindSelect
          label="Kind"
          help={taskKinds[task.kind].description}
          value={task.kind}
          onChange={(kind) => changeTask(file, asKind(task, kind), "Change the kind of task")}
        />
        <TaskForm file={file} id={task.id} highlight={highlight} />
      </Section>
      <Section title="Quest log">{form("text", "journal")}</Section>
      <Section title="Rules">
        {form(...(task.after.length > 1 ? ["needs"] : []), "optional", "failWhen")}
      </Section>
      <Section title="Effects">{form("onStart", "onComplete")}</Section>
    </>
  );
}

const sections = {
  Quest: ["title", "description"],
  Finishing: finishKeys,
  Starting: startKeys,
  Failing: ["failWhen", "onFail"],
};
const sectionOfCard: Readonly<Record<string, string>> = { [START]: "Starting", [FINISH]: "Finishing" };

export function QuestSections({
  file,
  only,
  revealed,
}: {
  file: string;
  only?: string;
  revealed?: Path;
}): ReactNode {
  return Object.entries(sections)
    .filter(([title]) => only === undefined || title === only)
    .map(([title, keys]) => (
      <Section key={title} title={title}>
        <QuestForm
          file={file}
          only={keys}
          highlight={keys.includes(String(revealed?.[0])) ? revealed : undefined}
        />
      </Section>
    ));
}

export default function QuestInspector({ path }: { path: string }): ReactNode {
  const { nodes } = useSelection(path);
  const id = nodes.length === 1 ? nodes[0] : undefined;
  const task = useTask(path, id);
  const note = useStored(path, ({ notes }: Quest) => notes.find((each) => each.id === id));
  const [place, setPlace] = useState<EditorPlace>();
  useReveal(path, setPlace);
  const revealed = place?.part === id ? place?.path : undefined;
  if (note) return <NoteInspector file={path} note={note} />;
  const only = id === START || id === FINISH ? sectionOfCard[id] : undefined;
  // Keyed, so that each card's details start at their top.
  return (
    <div key={task?.id ?? only} className="grow scroll">
      {task ? (
        <TaskInspector file={path} task={task} revealed={revealed} />
      ) : (
        <QuestSections file={path} only={only} revealed={revealed} />
      )}
    </div>
  );
}
