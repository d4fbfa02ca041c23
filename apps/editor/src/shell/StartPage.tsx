import type { ReactNode } from "react";
import { useProject } from "../store";
import { Keys } from "../ui";
import { actionOf, findCommand } from "./commands";

const suggestions = [
  "new.map",
  "new.actor",
  "new.dialog",
  "new.quest",
  "import.libgdx",
  "play.start",
  "view.palette",
  "help.tutorial",
];

/** Shown while no tab is open. */
export function StartPage(): ReactNode {
  const name = useProject((state) => state.name);
  const actions = suggestions.flatMap((id) => findCommand(id) ?? []).map((command) => actionOf(command));
  return (
    <div className="empty">
      <img src="./logo.svg" alt="" width={48} height={48} />
      <h2>{name}</h2>
      <p>Open something from the tree, or start here.</p>
      <div className="start-actions floating">
        {actions.map(({ title, icon: Icon, keys, run }) => (
          <button key={title} type="button" className="menu-item" onClick={run}>
            {Icon && <Icon aria-hidden />}
            <span className="grow">{title}</span>
            {keys && <Keys keys={keys} />}
          </button>
        ))}
      </div>
    </div>
  );
}
