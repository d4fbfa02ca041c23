export { playFrom } from "./playtest";
