export { assetUrls } from "./asset-urls";
export { play, playFrom, usePlaytest } from "./playtest";
export { currentSession, formatTicks, useSessionValue } from "./session";
export { goToMoment, pause } from "./transport";
