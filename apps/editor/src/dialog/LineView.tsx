import type { DialogChoice, DialogNodeOf } from "@questloom/core";
import { CircleHelp, DoorOpen, MessageSquare, Trash2, Zap } from "lucide-react";
import type { ReactNode } from "react";
import { ActorFace, PictureView } from "../forms";
import { Chip, EffectChips, NodeText, NodeTool, Port } from "../graph";
import { useContent } from "../store";
import { changeNode, changeWay, moveWay, removeWay } from "./edits";
import { editorOf } from "./NodeForm";
import { AddWay, Conditions, NodeHeader, Otherwise } from "./node-parts";
import { chooseSpeaker, speakerName, speakerOf } from "./speaker";
import {
  backspaceInLine,
  enterInChoice,
  enterInLine,
  pasteLines,
  stepField,
  tabBackInLine,
  tabInLine,
} from "./typing";
import { insertVariable } from "./variables";

type Line = DialogNodeOf<"line">;

const isOneRow = (text: HTMLTextAreaElement): boolean => text.clientHeight < 32;

function fieldKeys(
  file: string,
  line: Line,
  choice?: DialogChoice,
): Record<string, (text: HTMLTextAreaElement) => unknown> {
  const field = choice?.id ?? "text";
  return {
    Enter: () => (choice ? enterInChoice(file, line, choice) : enterInLine(file, line)),
    "Mod+Space": (element) =>
      insertVariable(element, (text) =>
        choice ? changeWay(file, line, { ...choice, text }) : changeNode(file, { ...line, text }),
      ),
    Tab: () => tabInLine(file, line, field),
    "Shift+Tab": () => tabBackInLine(file, line, field),
    Backspace: () => backspaceInLine(file, line, choice),
    ArrowUp: (text) => (isOneRow(text) || text.selectionStart === 0) && stepField(file, line, field, -1),
    ArrowDown: (text) =>
      (isOneRow(text) || text.selectionEnd === text.value.length) && stepField(file, line, field, 1),
    "Alt+ArrowUp": () => choice && moveWay(file, line, choice, -1),
    "Alt+ArrowDown": () => choice && moveWay(file, line, choice, 1),
  };
}

function ChoiceRow({
  file,
  line,
  choice,
  number,
}: {
  file: string;
  line: Line;
  choice: DialogChoice;
  number: number;
}): ReactNode {
  const part = { file, id: line.id, way: choice.id };
  const label = `Choice ${number}`;
  return (
    <div className="node-row" data-way={choice.id}>
      <div className="row">
        <span className="choice-number">{number}</span>
        <NodeText
          field={choice.id}
          label={label}
          placeholder="What the player says"
          value={choice.text}
          onChange={(text) => changeWay(file, line, { ...choice, text })}
          keys={fieldKeys(file, line, choice)}
        />
      </div>
      <div className="chips">
        <Conditions
          of={choice}
          lead={choice.unavailable === "disable" ? "Greyed out unless" : "If"}
          onOpen={editorOf(part, "condition")}
        />
        {choice.effects.length > 0 && (
          <EffectChips effects={choice.effects} onOpen={editorOf(part, "effects")} />
        )}
        {choice.close && (
          <Chip icon={DoorOpen} tone="danger" onOpen={editorOf(part, "effects")}>
            Closes
          </Chip>
        )}
      </div>
      <div className="node-tools">
        <NodeTool
          icon={CircleHelp}
          label={`Condition of choice ${number}`}
          onOpen={editorOf(part, "condition")}
        />
        <NodeTool icon={Zap} label={`Effects of choice ${number}`} onOpen={editorOf(part, "effects")} />
        <NodeTool
          icon={Trash2}
          label={`Delete choice ${number}`}
          onOpen={() => removeWay(file, line, choice)}
        />
      </div>
      <Port id={choice.id} label={`Drag to what follows choice ${number}`} />
    </div>
  );
}

export function LineView({ file, line }: { file: string; line: Line }): ReactNode {
  const actor = useContent((content) => speakerOf(content, file, line));
  const speaker = useContent((content) => line.name || speakerName(content, actor));
  const isActor = useContent(({ actors }) => actors.has(actor));
  const editCondition = editorOf({ file, id: line.id }, "condition");
  return (
    <>
      <NodeHeader
        file={file}
        node={line}
        tools={<NodeTool icon={CircleHelp} label="Condition of the line" onOpen={editCondition} />}
      >
        <button
          type="button"
          className="speaker nodrag"
          aria-label={`Speaker: ${speaker}`}
          onClick={(event) => chooseSpeaker(file, line, event.currentTarget)}
        >
          {line.portrait?.image ? (
            <PictureView picture={line.portrait} size={22} />
          ) : isActor ? (
            <ActorFace id={actor} size={22} />
          ) : (
            <MessageSquare aria-hidden />
          )}
          <span className="clip" dir="auto">
            {speaker}
          </span>
        </button>
      </NodeHeader>
      <div className="node-body">
        <div className="chips">
          <Conditions of={line} onOpen={editCondition} />
        </div>
        <NodeText
          field="text"
          label="Line"
          placeholder="What is said"
          value={line.text}
          onChange={(text) => changeNode(file, { ...line, text })}
          keys={fieldKeys(file, line)}
          onPaste={(event) =>
            pasteLines(file, line, event.clipboardData.getData("text/plain")) && event.preventDefault()
          }
        />
      </div>
      {line.choices.map((choice, index) => (
        <ChoiceRow key={choice.id} file={file} line={line} choice={choice} number={index + 1} />
      ))}
      <Otherwise node={line}>If no choice is left</Otherwise>
      <AddWay file={file} node={line}>
        Add choice
      </AddWay>
    </>
  );
}
