import type { Session } from "../session/session";
import { HudController } from "./controller";

export { showLoading } from "./screens/loading";

/** Lays the game's text and menus over `element`, which holds the view and must be positioned. */
export const createHud = (
  element: HTMLElement,
  session: Session,
): Pick<HudController, "showLoading" | "destroy"> => new HudController(element, session);
