import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  build: {
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    modulePreload: false,
    license: { fileName: "licenses.md" },
    // One script under a fixed name, which a single-file export can hold inside its page.
    rolldownOptions: { output: { format: "iife", entryFileNames: "player.js", codeSplitting: false } },
  },
});
