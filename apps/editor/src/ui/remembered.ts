let project = "";

/** From now on, what is remembered belongs to this project. Ids differ where folders' names need not. */
export function rememberFor(projectId: string): void {
  project = projectId;
}

const keyOf = (name: string): string => `questloom.${project}.${name}`;

/** A piece of view state, such as a map's camera, as this browser last had it for this project. */
export function recall<T>(name: string): T | undefined {
  try {
    return (JSON.parse(localStorage.getItem(keyOf(name)) ?? "null") as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: unknown): void {
  try {
    localStorage.setItem(keyOf(name), JSON.stringify(value));
  } catch {
    // Storage may be full or switched off. A forgotten layout is no reason to stop.
  }
}
