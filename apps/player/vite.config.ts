import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  build: { assetsDir: "app", chunkSizeWarningLimit: 1000, reportCompressedSize: false },
});
