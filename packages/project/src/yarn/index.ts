export { exportYarn } from "./export";
export { importYarn, type YarnImport } from "./import";
