import {
  cutsceneStepKinds,
  effectDefinitions,
  nameOf,
  OWN,
  type CastMember,
  type Content,
  type Cutscene,
  type CutsceneStep,
  type TrackKind,
} from "@questloom/core";
import { baseName } from "@questloom/tiled";
import {
  Blend,
  Compass,
  Contrast,
  Film,
  Focus,
  Footprints,
  Hourglass,
  Map as MapIcon,
  MapPin,
  MessageSquare,
  Move,
  Music,
  Scaling,
  Sparkles,
  Vibrate,
  Volume2,
  Zap,
  type LucideIcon,
} from "lucide-react";

type StepKind = CutsceneStep["kind"];

/** `tone` is one of the theme's colours. */
export const stepLooks: Readonly<Record<StepKind, { icon: LucideIcon; tone: string }>> = {
  say: { icon: MessageSquare, tone: "accent" },
  place: { icon: MapPin, tone: "good" },
  move: { icon: Footprints, tone: "good" },
  face: { icon: Compass, tone: "good" },
  animate: { icon: Film, tone: "warning" },
  scale: { icon: Scaling, tone: "warning" },
  opacity: { icon: Blend, tone: "warning" },
  pan: { icon: Move, tone: "info" },
  follow: { icon: Focus, tone: "info" },
  shake: { icon: Vibrate, tone: "info" },
  fade: { icon: Contrast, tone: "muted" },
  map: { icon: MapIcon, tone: "info" },
  wait: { icon: Hourglass, tone: "muted" },
  sound: { icon: Volume2, tone: "warning" },
  music: { icon: Music, tone: "warning" },
  particles: { icon: Sparkles, tone: "warning" },
  effects: { icon: Zap, tone: "danger" },
};

export interface Track {
  readonly kind: TrackKind;
  readonly title: string;
  readonly member?: CastMember;
  readonly steps: readonly CutsceneStep[];
}

/** The member of the cast that a step is about, or "". */
export const roleOf = (step: CutsceneStep): string =>
  "role" in step ? step.role : step.kind === "follow" ? step.target : "";

/** Two who are played by one actor are numbered. */
export function titleOfRole(content: Content, { cast }: Cutscene, role: string): string {
  const member = cast.find(({ id }) => id === role);
  if (!member) return "";
  const { actor } = member;
  const name = actor === OWN ? "The speaker" : actor ? nameOf(content)("actor", actor) : "Player";
  const twins = cast.filter((each) => each.actor === actor);
  return twins.length > 1 ? `${name} ${twins.indexOf(member) + 1}` : name;
}

/** The scene's track also takes narration, and the steps of anyone who is missing from the cast. */
export function tracksOf(content: Content, cutscene: Cutscene): Track[] {
  const { cast, steps } = cutscene;
  const camera = steps.filter(({ kind }) => cutsceneStepKinds[kind].track === "camera");
  const actors = cast.map((member): Track => ({
    kind: "role",
    title: titleOfRole(content, cutscene, member.id),
    member,
    steps: steps.filter((step) => "role" in step && step.role === member.id),
  }));
  const taken = new Set([...camera, ...actors.flatMap((track) => track.steps)]);
  return [
    { kind: "scene", title: "Scene", steps: steps.filter((step) => !taken.has(step)) },
    { kind: "camera", title: "Camera", steps: camera },
    ...actors,
  ];
}

export const kindsFor = (track: TrackKind): StepKind[] =>
  (Object.keys(cutsceneStepKinds) as StepKind[]).filter(
    (kind) => cutsceneStepKinds[kind].track === track || (kind === "say" && track === "scene"),
  );

/** A step in a few words. */
export function summaryOf(content: Content, cutscene: Cutscene, step: CutsceneStep): string {
  const { label } = cutsceneStepKinds[step.kind];
  switch (step.kind) {
    case "say":
      return step.text || label;
    case "place":
      return `Place at ${step.to.x}, ${step.to.y}`;
    case "move": {
      const end = step.path.at(-1);
      return end ? `Move to ${end.x}, ${end.y}` : label;
    }
    case "face":
      return `Face ${step.facing}`;
    case "animate":
      return step.animation.kind === "hop" ? "Hop" : label;
    case "scale":
      return `Scale to ${step.scale}×`;
    case "opacity":
      return `Fade to ${step.opacity}%`;
    case "pan":
      return `${step.seconds > 0 ? "Pan" : "Cut"} to ${step.to.x}, ${step.to.y}`;
    case "follow":
      return `Follow ${titleOfRole(content, cutscene, step.target)}`;
    case "fade":
      return `Fade ${step.way}`;
    case "map":
      return `Show ${step.map ? nameOf(content)("map", step.map) : "the player's map"}`;
    case "sound":
      return baseName(step.sound) || label;
    case "music":
      return baseName(step.music) || "Silence";
    case "particles":
      return nameOf(content)("emitter", step.emitter) || label;
    case "effects":
      return step.effects.map(({ kind }) => effectDefinitions.get(kind)?.label ?? kind).join(", ") || label;
    default:
      return label;
  }
}
