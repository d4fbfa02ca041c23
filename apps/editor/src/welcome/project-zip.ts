import { OWN_FOLDER } from "@questloom/project";
import { unzipSync, type UnzipFileInfo } from "fflate";
import { isProjectPath, MAX_FILES } from "../storage/paths";

const MAX_UNPACKED_MB = 512;

const plainPath = (name: string): string => name.replaceAll("\\", "/");
/** Leaves out folders, `.git`, what a Mac adds, and any path that climbs out with `..`. */
const isWanted = (path: string): boolean =>
  !path.startsWith("__MACOSX/") && isProjectPath(path.replace(`${OWN_FOLDER}/schemas/`, ""));

function unpack(zip: Uint8Array, fileName: string, maxMb: number): Record<string, Uint8Array> {
  let [count, size] = [0, 0];
  const isTooLarge = (): boolean => count > MAX_FILES || size > maxMb * 2 ** 20;
  const measure = ({ name, originalSize }: UnzipFileInfo): boolean => {
    if (isWanted(plainPath(name))) [count, size] = [count + 1, size + originalSize];
    return false;
  };
  try {
    unzipSync(zip, { filter: measure });
    if (!isTooLarge()) return unzipSync(zip, { filter: ({ name }) => isWanted(plainPath(name)) });
  } catch (cause) {
    throw new Error(`${fileName} is not a zip file, or is damaged.`, { cause });
  }
  throw new Error(
    `${fileName} holds more than ${maxMb} MB or ${MAX_FILES} files, which is too much for a browser.`,
  );
}

/** The files of a zipped project, or of zipped Tiled maps, whether or not a folder was zipped with them. */
export function readProjectZip(
  zip: Uint8Array,
  fileName: string,
  maxMb = MAX_UNPACKED_MB,
): Map<string, Uint8Array> {
  const files = Object.entries(unpack(zip, fileName, maxMb)).map(
    ([name, bytes]) => [plainPath(name), bytes] as const,
  );
  if (!files.some(([path]) => /(^|\/)questloom\.json$|\.tm[xj]$/i.test(path))) {
    throw new Error(
      `${fileName} holds no questloom.json and no Tiled map. An exported game cannot be opened as a project.`,
    );
  }
  const top = /^[^/]+\//.exec(files[0]?.[0] ?? "")?.[0] ?? "";
  const wrapper = files.every(([path]) => path.startsWith(top)) ? top : "";
  return new Map(files.map(([path, bytes]) => [path.slice(wrapper.length), bytes]));
}
