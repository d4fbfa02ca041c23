const mayOnlyImport = (name, allowed) => ({
  name: `${name}-imports-point-one-way`,
  severity: "error",
  from: { path: `^packages/${name}/` },
  to: { path: "^(apps|packages)/", pathNot: `^packages/(${[name, ...allowed].join("|")})/` },
});
const tests = "^e2e/|\\.test\\.tsx?$|/testing/";

module.exports = {
  forbidden: [
    mayOnlyImport("tiled", []),
    mayOnlyImport("core", ["tiled"]),
    ...["runtime", "project", "verify"].map((name) => mayOnlyImport(name, ["tiled", "core"])),
    {
      name: "apps-do-not-import-apps",
      severity: "error",
      from: { path: "^apps/([^/]+)/" },
      to: { path: "^apps/", pathNot: "^apps/$1/" },
    },
    {
      name: "entry-points-only",
      severity: "error",
      from: { path: "^((?:apps|packages)/[^/]+)/" },
      to: { path: "^packages/", pathNot: ["^$1/", "^packages/[^/]+/src/(testing/)?index\\.ts$"] },
    },
    {
      name: "packages-run-in-browsers",
      severity: "error",
      from: { path: "^packages/", pathNot: tests },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "source-does-not-import-tests",
      severity: "error",
      from: { pathNot: tests },
      to: { path: tests, pathNot: "node_modules" },
    },
    {
      name: "no-cycles",
      severity: "error",
      // Fields nest, so the forms that show them do too.
      from: { pathNot: "^apps/editor/src/forms/" },
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only", "dynamic-import"] } },
    },
    { name: "no-unresolved", severity: "error", from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^(apps|packages)/[^/]+/dist/" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "types", "node", "default"],
      mainFields: ["module", "main", "types"],
    },
  },
};
