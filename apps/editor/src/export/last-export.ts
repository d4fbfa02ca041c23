import { create } from "zustand";

/** Changes with each export that succeeds. */
export const useLastExport = create<{ fileName?: string }>(() => ({}));
