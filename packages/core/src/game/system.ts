import type { Content } from "../content/content";
import type { Fields } from "../content/field";
import type { ContentKind, Problem } from "../content/kind";
import type { EffectDefinition } from "../logic/effect";
import type { QueryDefinition } from "../logic/query";
import type { GameEvent, GameState, Input } from "./state";
import type { Step } from "./step";

/** One game system's rules and its words in the logic vocabulary. It has only the hooks it needs. */
export interface System {
  readonly effects?: readonly EffectDefinition[];
  readonly queries?: readonly QueryDefinition[];
  /** Once, when a new game has all its initial state. */
  start?(step: Step): void;
  input?(step: Step, input: Input): void;
  /** Every tick, after the inputs. */
  update?(step: Step): void;
  react?(step: Step, event: GameEvent): void;
  /** Whether it has the player's attention (a dialog, a shop, a battle), so that they do not walk. */
  holdsPlayer?(state: GameState): boolean;
  /** While it alone holds the player, the state's `tick` stands still and no other system updates. */
  readonly stopsTime?: boolean;
  /** Mends a state whose content has been edited since: a loaded save, or a running play-test. */
  reconcile?(step: Step): void;
  /** What is wrong or suspect in the content, beyond dangling references and type errors. */
  check?(content: Content): Iterable<Problem>;
}

/** Systems that belong together, with the content, settings and state that they add to a game. */
export interface SystemGroup<State, Settings extends Fields> {
  readonly kinds: readonly ContentKind[];
  readonly settings: Settings;
  readonly systems: readonly System[];
  initialState(content: Content): State;
}

export const defineGroup = <State, Settings extends Fields>(
  group: SystemGroup<State, Settings>,
): SystemGroup<State, Settings> => group;
