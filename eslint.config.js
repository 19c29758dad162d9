import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const FRAMEWORKS = "^(react|next|next-auth)(/|$)";
const PRISMA = { regex: "^(@prisma/|pg$)|store/(generated|client$)", message: "Only lib/store touches the database." };
const ACCOUNTS = {
  regex: "store/(accounts|admissions|counters)$",
  message: "These queries take no Access, so only lib/auth may call them.",
};
const OUTBOX = {
  regex: "store/(outbox|mail-queue)$",
  message: "These queries take no Access, so only lib/mail may call them.",
};

const CLAIMS = {
  regex: "store/claims$",
  allowTypeImports: true,
  message: "These queries take no Access, so only lib/runs/turns.ts may call them.",
};

const INLINE_ACTION = {
  selector: "BlockStatement > ExpressionStatement[directive='use server']",
  message: "What an inline action captures is sent to the browser under a key that is no secret. Put it in actions.ts.",
};

const LAYERS = [
  "api",
  "auth",
  "files",
  "mail",
  "matching",
  "plan",
  "runs",
  "solve",
  "store",
  "threads",
  "transfer",
  "web",
];

/** Lets a folder of lib/ import only from the folders named, and from no framework. */
function layer(folder, below) {
  const others = {
    regex: `${FRAMEWORKS}|^@/|^(\\.\\./)+(${LAYERS.filter((name) => !below.includes(name)).join("|")})/`,
    message: `lib/${folder} builds only on ${below.join(", ")}.`,
  };
  return { files: [`lib/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns: [others, PRISMA] }] } };
}

export default defineConfig(
  globalIgnores([".next", "dist", "lib/store/generated", "next-env.d.ts", "test-results"]),
  js.configs.recommended,
  typescript.configs.strict,
  reactHooks.configs.flat.recommended,
  next.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: "error",
      "no-restricted-syntax": ["error", INLINE_ACTION],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "no-restricted-imports": ["error", { patterns: [PRISMA, ACCOUNTS, OUTBOX, CLAIMS] }],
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
    files: ["lib/matching/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^(?!\\./)", message: "lib/matching imports nothing." }] },
      ],
    },
  },
  layer("plan", ["matching"]),
  layer("solve", ["matching", "plan"]),
  layer("files", ["plan"]),
  { files: ["lib/auth/**"], rules: { "no-restricted-imports": ["error", { patterns: [PRISMA, OUTBOX, CLAIMS] }] } },
  { files: ["lib/mail/**"], rules: { "no-restricted-imports": ["error", { patterns: [PRISMA, ACCOUNTS, CLAIMS] }] } },
  {
    files: ["lib/runs/turns.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [PRISMA, ACCOUNTS, OUTBOX] }] },
  },
  {
    files: ["lib/store/**", "cli/server/{attach,cluster}.ts", "bench/**", "tests/**"],
    rules: { "no-restricted-imports": "off" },
  },
  // Playwright's fixtures call a function named `use`, and must take an object pattern.
  { files: ["tests/**"], rules: { "react-hooks/rules-of-hooks": "off", "no-empty-pattern": "off" } },
);
