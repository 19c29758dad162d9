// Module hooks with which Node.js itself loads the product's TypeScript. vitest.config.js says why.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { transform } from "esbuild";

const ROOT = new URL("../../", import.meta.url);

const isSource = (url = "") => /\.tsx?$/.test(url) && !url.includes("/node_modules/");

/** The sources leave extensions out, as bundlers allow. */
export async function resolve(specifier, context, next) {
  if (!isSource(context.parentURL)) return next(specifier, context);
  if (!/^(\.|@\/)/.test(specifier))
    return next(specifier, context).catch((error) =>
      next(`${specifier}.js`, context).catch(() => Promise.reject(error)),
    );
  const stem = specifier.startsWith("@/") ? new URL(specifier.slice(2), ROOT) : new URL(specifier, context.parentURL);
  const url = [".ts", ".tsx", "/index.ts"].map((end) => new URL(stem + end)).find(fs.existsSync) ?? stem;
  return url.href.endsWith(".json") ? { url: url.href, shortCircuit: true } : next(url.href, context);
}

/** A package compiled to CommonJS keeps its default export one level down, where bundlers look and Node.js does not. */
const withDefaultsUnwrapped = (code) =>
  code.replace(
    /^import (\w+)\b(.* from "(?!\.|@\/).*";)$/gm,
    "import $1__module$2 const $1 = ($1__module.__esModule && $1__module.default) || $1__module;",
  );

export async function load(url, context, next) {
  const isImportedJson = url.endsWith(".json") && !context.importAttributes?.type;
  if (!isSource(url) && !isImportedJson) return next(url, context);
  const sourcefile = fileURLToPath(url);
  const { code } = await transform(fs.readFileSync(sourcefile, "utf8"), {
    sourcefile,
    loader: url.split(".").at(-1),
    format: "esm",
    jsx: "automatic",
    target: "node20",
    sourcemap: "inline",
    sourcesContent: false,
  });
  return { format: "module", source: withDefaultsUnwrapped(code), shortCircuit: true };
}
