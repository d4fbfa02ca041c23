export { importYarn, type YarnImport } from "./import";
