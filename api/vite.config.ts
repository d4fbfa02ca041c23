import { readFileSync } from "node:fs";
import { generateDtsBundle } from "dts-bundle-generator";
import ts from "typescript";
import { defineConfig, type Plugin } from "vite";

const names = ["core", "runtime", "tiled"];

/** For a file whose exported types come from this folder alone, which needs no compiling of the packages. */
function ownDeclarations(name: string): string {
  const { outputText } = ts.transpileDeclaration(readFileSync(`src/${name}.ts`, "utf8"), {});
  // Node's way of resolving modules needs the extension.
  return outputText.replaceAll('"./types"', '"./types.js"');
}

const declarations: Plugin = {
  name: "declarations",
  generateBundle() {
    const output = { noBanner: true, exportReferencedTypes: false };
    const [tiled] = generateDtsBundle([{ filePath: "src/tiled.ts", output }], {
      preferredConfigPath: "tsconfig.json",
    });
    this.emitFile({ type: "asset", fileName: "tiled.d.ts", source: tiled });
    for (const name of ["core", "runtime", "types"])
      this.emitFile({ type: "asset", fileName: `${name}.d.ts`, source: ownDeclarations(name) });
  },
};

// Libraries are bundled in, so that an installation brings no versions for a host project to clash with.
export default defineConfig({
  plugins: [declarations],
  build: {
    lib: { entry: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])), formats: ["es"] },
    license: { fileName: "licenses.md" },
    minify: false,
    reportCompressedSize: false,
    rolldownOptions: { output: { chunkFileNames: "shared/[name].js" } },
  },
});
