import { defineConfig } from "vite";

export default defineConfig({
  build: { ssr: "src/main.ts", target: "node20", minify: false },
  // Everything is bundled, for a quick start, except the one dependency with a native binary.
  ssr: { noExternal: true, external: ["@napi-rs/canvas"] },
});
