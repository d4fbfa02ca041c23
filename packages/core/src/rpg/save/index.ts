export {
  gameIdOf,
  MAX_SAVE_LENGTH,
  readSave,
  writeSave,
  type SavedGame,
  type SaveFault,
  type SaveReading,
} from "./save";
