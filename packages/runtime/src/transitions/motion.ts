let isWanted: boolean | undefined;

/** Whether the player has asked their system for less motion. Asking the browser on every frame would be slow. */
export function wantsLessMotion(): boolean {
  if (isWanted !== undefined) return isWanted;
  const query = matchMedia("(prefers-reduced-motion: reduce)");
  query.addEventListener("change", () => (isWanted = query.matches));
  return (isWanted = query.matches);
}
