import { bareMapName, objectRoles, type Content, type GameMap, type Place } from "@questloom/core";
import { splitFact, type Fact } from "../analysis/facts";
import type { Thing } from "../analysis/unit";

export const itemName = (content: Content, id: string): string => content.items.get(id)?.name || id;
const actorName = (content: Content, id: string): string => content.actors.get(id)?.name || id;
export const monsterName = (content: Content, id: string): string => content.monsters.get(id)?.name || id;
export const questName = (content: Content, id: string): string => `“${content.quests.get(id)?.title || id}”`;
export const mapName = (map: GameMap): string => map.fields.title || bareMapName(map.path);

export const placeOf = ({ map, object }: Thing): Place => ({ file: map.path, part: String(object.id) });

/** “Elder Maud”, “the chest “Mossy chest””, “the door”. */
function thingName(content: Content, { object }: Thing): string {
  if (object.role === "actor") return actorName(content, object.fields.actor);
  if (object.role === "item") return itemName(content, object.fields.item);
  return `the ${objectRoles[object.role].label.toLowerCase()}${object.name && ` “${object.name}”`}`;
}

/** The thing, with its map and its tile. */
export function thingAt(content: Content, thing: Thing): string {
  const {
    map,
    object: { shape },
  } = thing;
  const [column, row] = [
    (shape.left + shape.right) / 2 / map.tileWidth,
    (shape.top + shape.bottom) / 2 / map.tileHeight,
  ];
  return `${thingName(content, thing)} (${mapName(map)}, tile ${Math.floor(column)}, ${Math.floor(row)})`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** What it would take to bring a fact about, to follow “Nothing in the game…”. */
export function bringsAbout(content: Content, name: Fact): string {
  const [kind, id] = splitFact(name);
  const phrases: Record<string, string> = {
    item: `gives ${itemName(content, id)}`,
    variable: `sets the variable “${id}”`,
    quest: `starts or advances ${questName(content, id)}`,
    talk: `lets the player talk to ${actorName(content, id)}`,
    defeat: `lets the player defeat ${actorName(content, id)}`,
    kill: `starts a battle${id && ` against ${monsterName(content, id)}`}`,
    map: `leads to ${bareMapName(id)}`,
    area: `is an area called “${id}”`,
    spell: `teaches the spell “${id}”`,
    object: "shows, opens or moves that object",
    gold: "gives gold",
    xp: "gives XP",
    clock: "moves the clock",
    ending: "ends it",
  };
  return phrases[kind] ?? "changes that";
}
