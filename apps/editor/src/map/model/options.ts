import { create } from "zustand";
import { createJSONStorage, persist } from "zustand/middleware";

export interface MapOptions {
  readonly grid: boolean;
  readonly dimOthers: boolean;
  readonly animate: boolean;
  readonly minimap: boolean;
  readonly wheelZooms: boolean;
  readonly automapWhileDrawing: boolean;
}

/** How this user likes all maps to be shown. */
export const useMapOptions = create<MapOptions>()(
  persist(
    (): MapOptions => ({
      grid: true,
      dimOthers: false,
      animate: true,
      minimap: true,
      wheelZooms: true,
      automapWhileDrawing: false,
    }),
    {
      name: "questloom.map-options",
      storage: createJSONStorage(
        () => globalThis.localStorage ?? { getItem: () => null, setItem: () => {}, removeItem: () => {} },
      ),
    },
  ),
);
