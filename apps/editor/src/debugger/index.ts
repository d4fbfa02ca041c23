export { watchReplay } from "./openings";
