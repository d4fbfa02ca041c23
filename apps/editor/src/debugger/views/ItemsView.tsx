import { countItem, targetsOf } from "@questloom/core";
import { contentPath } from "@questloom/project";
import type { Session } from "@questloom/runtime";
import type { ReactNode } from "react";
import { useSessionValue } from "../../playtest";
import { change } from "../change";
import { Entry, NumberCell, Things } from "./parts";

/** An item that does not stack takes a slot each, and the bag grows to hold them. */
const MOST = 999;

export function ItemsView({ session }: { session: Session }): ReactNode {
  useSessionValue(session, ({ content }) => content.items);
  useSessionValue(session, ({ state }) => state.bag);
  useSessionValue(session, ({ state }) => state.party[0].equipment);
  return (
    <Things noun="items" things={targetsOf(session.content, "item")}>
      {({ id, label }) => (
        <Entry key={id} name={label} place={{ file: contentPath("item", id) }}>
          <NumberCell
            integer
            label={label}
            min={0}
            max={MOST}
            value={countItem(session.state, id)}
            onChange={(count) => change({ type: "setItemCount", item: id, count })}
          />
        </Entry>
      )}
    </Things>
  );
}
