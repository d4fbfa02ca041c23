export function dice(seed: number) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  const below = (count: number) =>
    Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
  const pick = <T>(options: T[]) => options[below(options.length)];
  return { below, pick };
}
