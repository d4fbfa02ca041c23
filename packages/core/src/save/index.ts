export { MAX_SAVE_BYTES, gameIdOf, readSave, writeSave, type SavedGame, type SaveFault } from "./save";
