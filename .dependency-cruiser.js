// What may import what. Imports of types count like any other.

/** In each of these folders, a subfolder uses only those before it. Files that stand beside them use any, and none uses those. */
const LAYERS = {
  lib: [
    "wording",
    "base",
    "matching",
    "model",
    "rules",
    "solve",
    "files",
    "db",
    "auth",
    "web",
    "offload",
    "features",
    "api",
  ],
  "lib/model": ["plan", "rota", "result"],
  "lib/solve": ["allocation", "rota", "explain"],
  "lib/solve/rota": ["problem", "pricing", "search"],
  "lib/files": ["common", "open", "rota-grid", "recognise", "assemble", "shapes", "result", "write", "plan-file"],
  cli: ["server"],
};

/** @param {string[]} names */
const anyOf = (names) => `(${names.join("|")})`;

const layerRules = Object.entries(LAYERS).flatMap(([folder, layers]) =>
  layers.map((layer, at) => ({
    name: `${folder}/${layer} uses only the layers before it`,
    from: { path: `^${folder}/${layer}/` },
    to: { path: `^${folder}/`, pathNot: `^${folder}/${anyOf(layers.slice(0, at + 1))}/` },
  })),
);

/**
 * @param {string} name
 * @param {string} path
 * @param {string} users
 */
const onlyFrom = (name, path, users) => ({
  name,
  from: { pathNot: `${users}|^bench/` },
  to: { path, dependencyTypesNot: ["type-only"] },
});

const rules = [
  { name: "no circle of files", from: {}, to: { circular: true } },
  { name: "no circle of folders", scope: "folder", from: { pathNot: "^node_modules" }, to: { circular: true } },
  ...layerRules,
  { name: "nothing imports a route", from: { pathNot: "^app/" }, to: { path: "^app/" } },
  { name: "lib stands alone", from: { path: "^lib/" }, to: { path: "^(bench|cli|components)/" } },
  { name: "matching imports nothing", from: { path: "^lib/matching/" }, to: { pathNot: "^lib/matching/" } },
  {
    name: "the command shares these layers, so they use no framework",
    from: { path: "^lib/(wording|base|model|rules|solve|files|db|offload)/" },
    to: { path: "^node_modules/(@types/)?(react|next|next-auth)/" },
  },
  onlyFrom("only lib/db uses a driver", "^node_modules/(@prisma|pg)/", "^lib/db/|^cli/server/(attach|cluster)\\.ts"),
  onlyFrom(
    "queries stand in lib/db, lib/auth or a feature",
    "^lib/db/((client|direct)\\.ts|generated/)",
    "^lib/(db|auth|features)/|^cli/server/",
  ),
  // These queries take no Access.
  onlyFrom("only lib/auth reads accounts", "^lib/auth/(accounts|admissions|counters)\\.ts", "^lib/auth/"),
  onlyFrom("only mail reads the outbox", "^lib/features/mail/(outbox|mail-queue)\\.ts", "^lib/features/mail/"),
  onlyFrom("only the queue claims runs", "^lib/features/runs/claims\\.ts", "^lib/features/runs/turns\\.ts"),
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  options: {
    doNotFollow: { path: "node_modules|^lib/db/generated/" },
    exclude: { path: "\\.d\\.ts$" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "node", "default"] },
  },
};
