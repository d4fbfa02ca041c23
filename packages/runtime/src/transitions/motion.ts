let query: MediaQueryList | undefined;

/** Whether the player has asked their system for less motion. */
export const wantsLessMotion = (): boolean =>
  (query ??= matchMedia("(prefers-reduced-motion: reduce)")).matches;
