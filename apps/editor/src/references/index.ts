export { confirmDelete } from "./files";
export { problemResult } from "./Problems";
export { renameTo } from "./rename";
export { ResultList } from "./ResultList";
export { useSettled } from "./settled";
export { showUsages } from "./Usages";
export { useProblems } from "./use-problems";
export { counted } from "./words";
