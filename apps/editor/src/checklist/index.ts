export { showChecklist } from "./progress";
