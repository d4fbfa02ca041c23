import { nameOf, type Quest } from "@questloom/core";
import type { Point } from "@questloom/tiled";
import { ArrowUpRight, Gift, Plus, ScrollText } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import {
  arrange,
  Chip,
  ConditionChip,
  GraphCanvas,
  NodeTool,
  Port,
  useSelection,
  type GraphEdits,
  type GraphNode,
  type Layout,
  type Link,
} from "../graph";
import { runCommand } from "../shell";
import { reveal, useContent, useHint } from "../store";
import { Button, EmptyState } from "../ui";
import { finishKeys, opening, QuestForm, startKeys } from "./forms";
import { looks, PORT } from "./nodes";
import { QuestSections } from "./QuestInspector";
import { Starters } from "./Starters";
import { questPath, rewardsOf } from "./summary";
import { dropRequirements, requireQuest, unlocksOf } from "./unlocks";

const SIZE = { width: 220, height: 140 };
const CELL = { width: 284, height: 168 };
const openQuest = (id: string): void => reveal({ file: questPath(id) });

/** Chains of quests run from left to right, and the quests that stand alone fill rows below them. */
function overviewLayout(ids: readonly string[], links: readonly Link[]): Layout {
  const linked = new Set(links.flatMap(({ from, to }) => [from, to]));
  const chains = arrange(new Map(ids.filter((id) => linked.has(id)).map((id) => [id, SIZE])), links);
  const top = [...chains.values()].reduce((lowest, { y }) => Math.max(lowest, y + CELL.height), 0);
  const alone = ids.filter((id) => !linked.has(id));
  const columns = Math.max(3, Math.ceil(Math.sqrt(alone.length)));
  const spot = (index: number): Point => ({
    x: (index % columns) * CELL.width,
    y: top + Math.floor(index / columns) * CELL.height,
  });
  return Object.fromEntries([...chains, ...alone.map((id, index) => [id, spot(index)] as const)]);
}

function QuestCard({ id, value: quest }: { id: string; value: Quest }): ReactNode {
  const rewards = useContent((content) => rewardsOf(quest, nameOf(content)).join(", "));
  const file = questPath(id);
  const editStart = opening("Starting", <QuestForm file={file} only={startKeys} />);
  return (
    <>
      <header onDoubleClick={() => openQuest(id)}>
        <ScrollText aria-hidden />
        <span className="grow clip" dir="auto">
          {quest.title || id}
        </span>
        <NodeTool icon={ArrowUpRight} label="Open the quest" onOpen={() => openQuest(id)} />
        <Port id={PORT} label="Drag to a quest that this one unlocks" />
      </header>
      <div className="node-body" onDoubleClick={() => openQuest(id)}>
        <p className="quest-tasks muted">
          {quest.tasks.length === 1 ? "1 task" : `${quest.tasks.length} tasks`}
          {quest.tasks.slice(0, 7).map(({ id: key, kind }) => {
            const { icon: Icon, tone } = looks[kind];
            return <Icon key={key} className={`is-${tone}`} aria-hidden />;
          })}
        </p>
        <div className="chips">
          <Starters id={id} onOpen={editStart} />
          <ConditionChip condition={quest.when} onOpen={editStart} />
          {rewards && (
            <Chip
              icon={Gift}
              tone="good"
              onOpen={opening("Rewards", <QuestForm file={file} only={finishKeys} />)}
            >
              {rewards}
            </Chip>
          )}
        </div>
      </div>
    </>
  );
}

const NewButton = ({ look }: { look?: "primary" }): ReactNode => (
  <Button look={look} icon={Plus} onClick={() => runCommand("new.quest")}>
    New quest
  </Button>
);

/** All the quests and what unlocks what. It lays itself out, so no file stores its places. */
export function Overview({ path }: { path: string }): ReactNode {
  const quests = useContent((content) => content.quests);
  // As text, so that the layout is worked out again only when the quests or their links are others.
  const shape = useContent((content) => JSON.stringify([[...content.quests.keys()], unlocksOf(content)]));
  const [moved, setMoved] = useState<{ shape: string; layout: Layout }>();
  const { links, arranged } = useMemo(() => {
    const [ids, all] = JSON.parse(shape) as [string[], Link[]];
    return {
      links: all,
      arranged: overviewLayout(ids, all),
    };
  }, [shape]);
  const layout = moved?.shape === shape ? moved.layout : arranged;
  const nodes = useMemo(
    () =>
      Array.from(quests, ([id, quest]): GraphNode<Quest> => {
        const words = [quest.description, ...quest.tasks.map(({ text }) => text)].filter(Boolean).join(" · ");
        return {
          id,
          value: quest,
          label: quest.title || id,
          words,
          tone: "accent",
          size: SIZE,
          ports: [PORT],
          links: links.filter(({ to }) => to === id),
        };
      }),
    [quests, links],
  );
  useHint(
    "Drag a dot to a quest: it is unlocked by that one  ·  Double-click: open  ·  Dashed: started by an effect, or named in a condition",
  );

  if (quests.size === 0) {
    return (
      <EmptyState
        icon={ScrollText}
        title="No quests yet"
        text="This page draws every quest, and which ones unlock which."
      >
        <NewButton look="primary" />
      </EmptyState>
    );
  }
  const edits: GraphEdits = {
    place: (places) => setMoved({ shape, layout: { ...layout, ...places } }),
    connect: requireQuest,
    remove([id, ...others], cut) {
      if (id === undefined) dropRequirements(cut);
      else if (others.length === 0) runCommand("file.delete", { path: questPath(id) });
      else throw new Error("Quests are deleted one at a time.");
    },
  };
  return (
    <GraphCanvas
      label="Quest overview"
      noun="quest"
      graph={{ file: path, nodes, layout }}
      edits={edits}
      View={QuestCard}
      onOpen={openQuest}
      tools={<NewButton />}
    />
  );
}

export function OverviewInspector({ path }: { path: string }): ReactNode {
  const { nodes } = useSelection(path);
  const id = useContent(({ quests }) =>
    nodes.length === 1 ? nodes.find((each) => quests.has(each)) : undefined,
  );
  const hasQuests = useContent(({ quests }) => quests.size > 0);
  if (!hasQuests) return null;
  return id === undefined ? (
    <EmptyState title="No quest selected" text="Click a quest to edit what unlocks it and what it gives." />
  ) : (
    <QuestSections key={id} file={questPath(id)} />
  );
}
