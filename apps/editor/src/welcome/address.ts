/** What the query of the page's address asks for. The open document is in its hash: see `shell/remember.ts`. */
interface Address {
  readonly project?: string;
  /** The welcome screen, even if the server was started on a project. */
  readonly welcome: boolean;
  /** A page of the manual. */
  readonly manual?: string;
}

export function readAddress(): Address {
  const query = new URLSearchParams(location.search);
  return {
    project: query.get("project") ?? undefined,
    welcome: query.has("welcome"),
    manual: query.get("manual") ?? undefined,
  };
}

export const WELCOME_ADDRESS = "?welcome";
export const projectAddress = (id: string): string => `?project=${encodeURIComponent(id)}`;
export const manualAddress = (page: string): string => `?manual=${page}`;
