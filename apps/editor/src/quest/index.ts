export { questTrails } from "./trails";
