// An app uses a package through its entry point only, so the command's tests get these from here.
export { awkwardGame } from "../../packages/project/src/libgdx/testing/awkward-game";
export { contentOfFile } from "../../packages/project/src/libgdx/testing/content";
