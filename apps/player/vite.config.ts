import { defineConfig, type Plugin } from "vite";

/** The renderer starts with `skipExtensionImports`, so Pixi never loads these, but they would still be shipped. */
const withoutPixiExtras: Plugin = {
  name: "without-pixi-extras",
  load: { filter: { id: /pixi\.js\/lib\/environment-\w+\/\w+All\.mjs$/ }, handler: () => "export {};" },
};

export default defineConfig({
  base: "./",
  plugins: [withoutPixiExtras],
  build: {
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    modulePreload: false,
    license: { fileName: "licenses.md" },
    // One script under a fixed name, which a single-file export can hold inside its page.
    rolldownOptions: { output: { format: "iife", entryFileNames: "player.js", codeSplitting: false } },
  },
});
