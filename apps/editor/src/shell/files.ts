import { contentKinds } from "@questloom/core";
import { SETTINGS_PATH, type Doc } from "@questloom/project";
import {
  Clapperboard,
  Brain,
  File,
  FileText,
  Flame,
  Gem,
  Grid3x3,
  Image,
  Languages,
  Map as MapIcon,
  MapPinned,
  MessagesSquare,
  Music,
  ScrollText,
  Skull,
  Sparkle,
  Sparkles,
  Store,
  Sword,
  TrendingUp,
  User,
  Variable,
  Wrench,
  Zap,
  type LucideIcon,
} from "lucide-react";
import { isMedia } from "../store";
import { pageOf } from "./registry";

/** A heading of the project tree. Its "+" runs the command `new.<id>`, if there is one. */
export interface FileSection {
  readonly id: string;
  readonly title: string;
  readonly icon: LucideIcon;
  readonly holds: (path: string, doc: Doc) => boolean;
}

const kindIcons: Record<string, LucideIcon> = {
  dialog: MessagesSquare,
  quest: ScrollText,
  cutscene: Clapperboard,
  actor: User,
  item: Gem,
  weapon: Sword,
  mod: Wrench,
  booster: Zap,
  behaviour: Brain,
  variable: Variable,
  shop: Store,
  spell: Sparkles,
  status: Flame,
  monster: Skull,
  zone: MapPinned,
  level: TrendingUp,
  emitter: Sparkle,
  language: Languages,
};
export const iconOfKind = (kind: string): LucideIcon => kindIcons[kind] ?? FileText;

const rank = (kind: string): number => [...Object.keys(kindIcons), kind].indexOf(kind);

export const fileSections: readonly FileSection[] = [
  {
    id: "map",
    title: "Maps",
    icon: MapIcon,
    holds: (path, { type }) => type === "map" || /\.tm[xj]$/i.test(path),
  },
  ...contentKinds
    .toSorted((a, b) => rank(a.name) - rank(b.name))
    .map(({ name, plural, folder }): FileSection => ({
      id: name,
      title: plural,
      icon: iconOfKind(name),
      holds: (path, { type }) =>
        path.startsWith(`${folder}/`) &&
        /\.json$/i.test(path) &&
        ["content", "unread", "broken"].includes(type),
    })),
  {
    id: "tileset",
    title: "Tilesets",
    icon: Grid3x3,
    holds: (path, { type }) => type === "tileset" || /\.ts[xj]$/i.test(path),
  },
  { id: "image", title: "Images", icon: Image, holds: (path) => isMedia("image", path) },
  { id: "audio", title: "Sounds", icon: Music, holds: (path) => isMedia("audio", path) },
  {
    id: "other",
    title: "Other files",
    icon: File,
    holds: (path, { type }) => type === "broken" || (type !== "asset" && path !== SETTINGS_PATH),
  },
];

export const sectionOf = (path: string, doc: Doc | undefined): FileSection | undefined =>
  doc && fileSections.find(({ holds }) => holds(path, doc));

/** A file's name without its folder or extension, or a page's title. */
export const titleOf = (tab: string): string =>
  pageOf(tab)?.title ?? tab.replace(/^.*\/|(?<=[^/])\.[^./]*$/g, "");

export const iconOf = (tab: string, doc: Doc | undefined): LucideIcon =>
  pageOf(tab)?.icon ?? sectionOf(tab, doc)?.icon ?? File;
