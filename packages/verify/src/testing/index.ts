export { chainedGame } from "./chain";
