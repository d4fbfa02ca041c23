export { dialogTrails } from "./trails";
