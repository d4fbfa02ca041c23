import {
  enemyStateKinds,
  graphOfEnemy,
  stateIn,
  type EnemyState,
  type Entity,
  type Game,
} from "@questloom/core";

export const stateLabel = ({ kind, name }: EnemyState): string =>
  [enemyStateKinds[kind].label, name].filter(Boolean).join(": ");

interface EnemyReport {
  readonly entity: Entity;
  readonly name: string;
  readonly doing: string;
  readonly health: string;
  /** The file that says how it behaves, and the state in it. */
  readonly place: { readonly file: string; readonly part?: string };
}

/** What each enemy on the map is doing. */
export function enemyReports({ content, state: { world } }: Pick<Game, "content" | "state">): EnemyReport[] {
  return world.entities.flatMap((entity) => {
    const { name, behaviour, stats } = content.actors.get(entity.actor) ?? {};
    if (behaviour?.kind !== "enemy") return [];
    const state = stateIn(graphOfEnemy(content, behaviour), entity.mind?.state);
    return {
      entity,
      name: name || entity.actor,
      doing: state ? stateLabel(state) : "No state",
      health: stats ? `${stats.maxHp - (world.objects[entity.key]?.damage ?? 0)}/${stats.maxHp}` : "",
      place: content.behaviours.has(behaviour.graph)
        ? { file: `behaviours/${behaviour.graph}.json`, part: state?.id }
        : { file: `actors/${entity.actor}.json` },
    };
  });
}

/** Writes each enemy's state under its feet. `pixel` is the size of one of the screen's pixels on the map. */
export function drawEnemyStates(context: CanvasRenderingContext2D, game: Game, pixel: number): void {
  Object.assign(context, {
    font: `600 ${11 * pixel}px system-ui, sans-serif`,
    textAlign: "center",
    textBaseline: "top",
    lineJoin: "round",
    lineWidth: 3 * pixel,
    strokeStyle: "#000000c0",
    fillStyle: "#ffffff",
  });
  for (const { entity, doing } of enemyReports(game)) {
    context.strokeText(doing, entity.x, entity.y + 1);
    context.fillText(doing, entity.x, entity.y + 1);
  }
}
