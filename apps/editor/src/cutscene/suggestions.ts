import type { CutsceneStep, GameMap, Spot, Stage } from "@questloom/core";

/** The tile that a pixel lies in. Feet are on their tile's lower edge, which counts as in it. */
export const tileAt = ({ tileWidth, tileHeight }: GameMap, { x, y }: Spot): Spot => ({
  x: Math.floor(x / tileWidth),
  y: Math.ceil(y / tileHeight) - 1,
});

/** What a new step most likely wants, given what is on stage as it starts. */
export function suggestedValues(
  kind: CutsceneStep["kind"],
  stage: Stage | undefined,
  role: string,
  at: number,
): object {
  if (!stage?.map) return {};
  const { map, camera, poses, fade } = stage;
  const pose = poses.find((each) => each.role === role);
  switch (kind) {
    case "place":
      return { to: tileAt(map, pose?.map === map.path ? pose : camera) };
    case "pan":
    case "particles":
      return { to: tileAt(map, camera) };
    case "follow":
      return { target: poses[0]?.role ?? "" };
    case "fade":
      return fade.amount > 0 || at === 0 ? { way: "in", color: fade.color } : {};
    case "opacity":
      return pose && pose.opacity < 0.5 ? { opacity: 100 } : {};
    case "scale":
      return pose?.scale === 1 ? {} : { scale: 1 };
    default:
      return {};
  }
}
