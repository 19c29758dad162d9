import path from "node:path";

/** A file that ships with Allot. `allot serve` says where the package is, since the app's bundles cannot tell. */
export function packagePath(name: string): string {
  return path.resolve(/* turbopackIgnore: true */ process.env.ALLOT_ROOT ?? ".", name);
}
