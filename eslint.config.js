import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const INLINE_ACTION = {
  selector: "BlockStatement > ExpressionStatement[directive='use server']",
  message: "What an inline action captures is sent to the browser under a key that is no secret. Put it in actions.ts.",
};

const FORGED_ACCESS = {
  selector: "TSAsExpression > TSTypeReference > Identifier[name=/^(Access|Pass|GroupPass)$/]",
  message: "Only lib/auth makes an Access or a Pass.",
};

// .dependency-cruiser.js says what may import what.
export default defineConfig(
  globalIgnores([".next", "dist", "lib/db/generated", "next-env.d.ts", "test-results"]),
  js.configs.recommended,
  typescript.configs.strict,
  reactHooks.configs.flat.recommended,
  next.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: "error",
      "no-restricted-syntax": ["error", INLINE_ACTION, FORGED_ACCESS],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{app,bench,cli,components,lib}/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
  {
    files: ["lib/auth/{authenticate,link-pass}.ts", "tests/**"],
    rules: { "no-restricted-syntax": ["error", INLINE_ACTION] },
  },
  // Playwright's fixtures call a function named `use`, and must take an object pattern.
  { files: ["tests/**"], rules: { "react-hooks/rules-of-hooks": "off", "no-empty-pattern": "off" } },
);
