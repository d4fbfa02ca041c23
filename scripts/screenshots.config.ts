import { defineConfig } from "@playwright/test";
import tests from "../playwright.config";

export default defineConfig(tests, {
  testDir: ".",
  testMatch: "screenshots.ts",
  outputDir: "../test-results",
  timeout: 600_000,
  workers: 1,
  use: { colorScheme: "dark", reducedMotion: "reduce" },
});
