import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["api/src/*.test.ts", "{apps,packages}/*/src/**/*.test.{ts,tsx}"],
    // Loading the packages afresh for each file would take longer than the tests do.
    isolate: false,
    setupFiles: ["e2e/support/seed.ts"],
    // Only a guard against hangs: speed is measured by `npm run bench`, never by a test.
    testTimeout: 120_000 * Number(process.env.MUTATIONS ?? 1),
    hookTimeout: 120_000,
  },
});
