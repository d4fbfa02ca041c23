import type { Session } from "@questloom/runtime";
import type { ReactNode } from "react";
import { enemyReports } from "../../combat";
import { useSessionValue } from "../../playtest";
import { PlaceLink } from "./parts";

const MOST_LISTED = 60;
const TICKS_BETWEEN_LOOKS = 10;

export function EnemiesView({ session }: { session: Session }): ReactNode {
  // Enemies move on every tick, which is too often to draw a table, unless the game is being stepped.
  useSessionValue(session, ({ state, paused }) =>
    paused ? state : Math.floor(state.tick / TICKS_BETWEEN_LOOKS),
  );
  const enemies = enemyReports(session);
  const { tileWidth = 1, tileHeight = 1 } = session.content.maps.get(session.state.world.map) ?? {};
  const tileAt = ({ x, y }: { x: number; y: number }): string =>
    `${Math.floor(x / tileWidth)}, ${Math.floor((y - 1) / tileHeight)}`;
  if (enemies.length === 0) return <p className="padded muted">There are no enemies on this map now.</p>;
  return (
    <div className="grow scroll" tabIndex={0}>
      <table className="enemies-table" aria-label="Enemies">
        <thead>
          <tr>
            <th>Enemy</th>
            <th>State</th>
            <th>HP</th>
            <th>Tile</th>
            <th>Path</th>
          </tr>
        </thead>
        <tbody>
          {enemies.slice(0, MOST_LISTED).map(({ entity, name, doing, health, place }) => (
            <tr key={entity.key}>
              <td dir="auto">{name}</td>
              <td>
                <PlaceLink place={place}>{doing}</PlaceLink>
              </td>
              <td>{health}</td>
              <td>{tileAt(entity)}</td>
              <td className="clip">{entity.path.map(tileAt).join(" → ")}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {enemies.length > MOST_LISTED && (
        <p className="padded muted">And {enemies.length - MOST_LISTED} more.</p>
      )}
    </div>
  );
}
