export { exportYarn, type YarnExport } from "./export";
export { importYarn, type YarnImport } from "./import";
