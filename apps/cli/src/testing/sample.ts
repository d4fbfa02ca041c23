import { fileURLToPath } from "node:url";
import { readProject } from "@questloom/project";
import { diskStore } from "../disk/disk-store";

export const sampleFolder = fileURLToPath(new URL("../../../../assets", import.meta.url));
/** The sample game, as it is on disk. */
export const sample = await readProject(diskStore(sampleFolder));
