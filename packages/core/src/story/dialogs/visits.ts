import { entryOf } from "../../game/record";
import type { Game, Scope, Step } from "../../game/step";

/** The key under which a choice or a case is counted. A node's is its id. */
export const wayKey = (node: string, way: string): string => `${node}/${way}`;

export const visitCount = ({ state }: Game, dialog: string, key: string): number =>
  entryOf(entryOf(state.visits, dialog) ?? {}, key) ?? 0;

export function countVisit(step: Step, dialog: string, key: string): void {
  const { visits } = step.state;
  const counts = { ...entryOf(visits, dialog), [key]: visitCount(step, dialog, key) + 1 };
  step.set({ visits: { ...visits, [dialog]: counts } });
}

/** Whether a line, choice or case is not yet spent, and its condition holds. */
export const isAvailable = (
  game: Game,
  { dialog, scope }: { readonly dialog: string; readonly scope: Scope },
  key: string,
  { when = "", once = false }: { readonly when?: string; readonly once?: boolean },
): boolean => !(once && visitCount(game, dialog, key) > 0) && game.test(when, scope);
