import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const tests = ["**/*.test.{ts,tsx}", "**/testing/**", "e2e/**"];
const inexactMath = "sin cos tan asin acos atan atan2 exp log log2 log10 pow hypot cbrt random".split(" ");

export default defineConfig(
  globalIgnores(["**/dist/", "**/fixtures/", "assets/", "test-results/", "playwright-report/"]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ["error", "smart"],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
      // Documents are edited through immer drafts, where `delete` is how a key is removed.
      "@typescript-eslint/no-dynamic-delete": "off",
    },
  },
  {
    files: ["{apps,packages}/*/src/**/*.{ts,tsx}"],
    ignores: tests,
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  { files: tests, rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  {
    files: ["apps/editor/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: {
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
      "no-restricted-properties": [
        "error",
        { object: "URL", property: "revokeObjectURL", message: "Use releaseUrl, which lets loads finish." },
      ],
    },
  },
  {
    // The rules of play must give the same result in every browser, and on every run.
    files: ["packages/core/src/**/*.ts"],
    ignores: tests,
    rules: {
      "no-restricted-globals": ["error", "window", "document", "Date", "performance", "process", "fetch"],
      "no-restricted-properties": [
        "error",
        ...inexactMath.map((property) => ({ object: "Math", property })),
        { property: "localeCompare" },
      ],
    },
  },
);
