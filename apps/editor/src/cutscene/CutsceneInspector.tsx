import {
  castFields,
  cutsceneKind,
  cutsceneStepKinds,
  type Cutscene,
  type CutsceneStep,
} from "@questloom/core";
import { idOfPath } from "@questloom/project";
import { Eraser, Trash2 } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { CompactForm, FieldsForm, RefPicker } from "../forms";
import { editSettings, useContent } from "../store";
import { Button, Checkbox, FormRow, IconButton, Section, Select } from "../ui";
import { useCutscene, useDesk } from "./desk";
import { changeCastMember, changeCutscene, removeFromCast, removeSteps, replaceStep } from "./edits";
import { setPath } from "./picking";
import { roleOf, titleOfRole } from "./tracks";

interface Props {
  path: string;
  cutscene: Cutscene;
}

function RoleRow({ path, cutscene, step }: Props & { step: CutsceneStep }): ReactNode {
  const content = useContent((all) => all);
  if (!("role" in step) && step.kind !== "follow") return null;
  const cast = cutscene.cast.map(({ id }) => [id, titleOfRole(content, cutscene, id)]);
  const isMissing = !cutscene.cast.some(({ id }) => id === roleOf(step));
  const nobody = step.kind === "say" ? [["", "Narrator"]] : isMissing ? [[roleOf(step), "Choose…"]] : [];
  return (
    <FormRow label="Who">
      <Select
        label="Who"
        value={roleOf(step)}
        options={Object.fromEntries([...nobody, ...cast])}
        onChange={(id) =>
          replaceStep(path, step.kind === "follow" ? { ...step, target: id } : { ...step, role: id })
        }
      />
    </FormRow>
  );
}

function StepForm({ path, cutscene, step }: Props & { step: CutsceneStep }): ReactNode {
  const { label, description, fields } = cutsceneStepKinds[step.kind];
  const root = useRef<HTMLDivElement>(null);
  const isBlankLine = step.kind === "say" && !step.text;
  useEffect(() => {
    // A new line can be typed at once, but one that is being clicked or tabbed past leaves the keys alone.
    if (isBlankLine && !document.activeElement?.closest(".step"))
      root.current?.querySelector("textarea")?.focus();
  }, [isBlankLine]);
  const form = { fields, value: step, onChange: (value: CutsceneStep) => replaceStep(path, value) };
  return (
    <div ref={root}>
      <Section
        title={label}
        actions={
          <IconButton small icon={Trash2} label="Delete step" onClick={() => removeSteps(path, [step.id])} />
        }
      >
        <p className="muted">{description}</p>
        <RoleRow path={path} cutscene={cutscene} step={step} />
        <FieldsForm {...form} omit={["at", "seconds", "path"]} />
      </Section>
      <Section title="Timing">
        <FieldsForm {...form} only={["at", "seconds"]} />
      </Section>
      {step.kind === "move" && (
        <Section
          title="Path"
          actions={
            <Button
              small
              look="ghost"
              icon={Eraser}
              disabled={step.path.length === 0}
              onClick={() => setPath(path, step, [])}
            >
              Clear
            </Button>
          }
        >
          <p className="muted">Click its corners on the map. A click on the last one takes it back.</p>
          <FieldsForm {...form} only={["path"]} />
        </Section>
      )}
    </div>
  );
}

function CutsceneForm({ path, cutscene }: Props): ReactNode {
  const content = useContent((all) => all);
  const id = idOfPath(path);
  const setIntro = (on: boolean): void =>
    editSettings("Change the intro", (settings) => void (settings.intro = on ? id : ""), {
      place: { file: path },
    });
  return (
    <>
      <Section title="Cutscene">
        <FieldsForm
          fields={cutsceneKind.fields}
          value={cutscene}
          omit={["cast", "steps"]}
          onChange={(value) => changeCutscene(path, "Change cutscene", () => value)}
        />
        <Checkbox
          label="Offer it on the title screen"
          value={content.settings.intro === id}
          onChange={setIntro}
        />
        <p className="muted">
          To play it in the game, add the effect “Play a cutscene” to a trigger, a dialog or a quest.
        </p>
      </Section>
      <CompactForm value>
        {cutscene.cast.map((member) => {
          const title = titleOfRole(content, cutscene, member.id);
          const remove = (): void => removeFromCast(path, member.id);
          return (
            <Section
              key={member.id}
              title={title}
              actions={
                <IconButton small icon={Trash2} label={`Remove ${title} from the cast`} onClick={remove} />
              }
            >
              <FormRow label="Played by">
                <RefPicker
                  to="actor"
                  own
                  label="Played by"
                  placeholder="The player"
                  value={member.actor}
                  onChange={(actor) => changeCastMember(path, { ...member, actor })}
                />
              </FormRow>
              <FieldsForm
                fields={castFields}
                only={["stays"]}
                value={member}
                onChange={(value) => changeCastMember(path, value)}
              />
            </Section>
          );
        })}
      </CompactForm>
    </>
  );
}

export default function CutsceneInspector({ path }: { path: string }): ReactNode {
  const cutscene = useCutscene(path);
  const selected = useDesk(path, (desk) => desk.selected);
  if (!cutscene) return null;
  const [step, ...others] = cutscene.steps.filter(({ id }) => selected.includes(id));
  if (!step) return <CutsceneForm path={path} cutscene={cutscene} />;
  if (others.length === 0) return <StepForm key={step.id} path={path} cutscene={cutscene} step={step} />;
  return (
    <Section title={`${others.length + 1} steps`}>
      <p className="muted">Drag one to move them all.</p>
    </Section>
  );
}
