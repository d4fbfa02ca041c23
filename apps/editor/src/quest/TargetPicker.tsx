import { nameOf, type Task } from "@questloom/core";
import { useCallback, useState, type ReactNode } from "react";
import { RefPicker } from "../forms";
import { MapView } from "../map";
import { useContent } from "../store";
import { Button, EmptyState, FormRow, Modal } from "../ui";
import { describeTarget, holdsValues, likelyMap, valuesFrom } from "./targets";

const pickables = (task: Task): string =>
  new Intl.ListFormat("en-GB", { type: "disjunction" }).format([
    ...("item" in task ? ["an item", "a chest"] : []),
    ...("actor" in task ? ["an actor"] : []),
    ...("area" in task ? ["a named area"] : []),
  ]);

/** Picks what a task is about by clicking it on a map. A task with two targets takes a click for each. */
export function TargetPicker({
  task: initial,
  close,
}: {
  task: Task;
  close: (task?: Task) => void;
}): ReactNode {
  const content = useContent((all) => all);
  const [task, setTask] = useState(initial);
  const [path, setPath] = useState(() => likelyMap(content, initial) ?? "");
  const map = content.maps.get(path);
  const valuesOf = useCallback(
    (id: number | undefined) => {
      const object = map?.objects.find((each) => each.id === id);
      return map && object && valuesFrom(content, initial, map, object);
    },
    [content, initial, map],
  );
  const pickable = useCallback(({ id }: { id: number }) => valuesOf(id) !== undefined, [valuesOf]);
  const hasTwo = task.kind === "deliver" || task.kind === "escort";
  const pick = (values: object | undefined): void =>
    values && (hasTwo ? setTask : close)({ ...task, ...values });
  const listed = new Map(
    (map?.objects ?? []).flatMap(({ id }) => {
      const values = valuesOf(id);
      const [kind, name] = Object.entries(values ?? {}).findLast(([, value]) => value) ?? [];
      return kind ? [[JSON.stringify(values), { values, label: nameOf(content)(kind, name) }] as const] : [];
    }),
  );

  return (
    <Modal
      title="Pick on the map"
      width={860}
      action={hasTwo ? { label: "Done", run: () => close(task) } : undefined}
    >
      <div className="target-picker">
        <div className="target-map">
          {map ? (
            <MapView path={path} pickable={pickable} onPick={({ object }) => pick(valuesOf(object?.id))} />
          ) : (
            <EmptyState title="No map is chosen" />
          )}
        </div>
        <div className="column">
          <FormRow label="Map" stacked>
            <RefPicker to="map" label="Map" value={path} onChange={setPath} />
          </FormRow>
          <p className="muted">
            {listed.size > 0
              ? `Click ${pickables(task)}.`
              : `There is nothing here to pick. Place ${pickables(task)} on the map first.`}
          </p>
          <div className="column grow scroll" role="group" aria-label="On this map">
            {[...listed].map(([key, { values, label }]) => (
              <Button key={key} look="ghost" pressed={holdsValues(task, values)} onClick={() => pick(values)}>
                <span className="clip" dir="auto">
                  {label}
                </span>
              </Button>
            ))}
            {map && "area" in task && (
              <Button
                look="ghost"
                pressed={holdsValues(task, { map: path, area: "" })}
                onClick={() => pick({ map: path, area: "" })}
              >
                Anywhere on this map
              </Button>
            )}
          </div>
          {hasTwo && <b dir="auto">{describeTarget(task, nameOf(content))}</b>}
        </div>
      </div>
    </Modal>
  );
}
