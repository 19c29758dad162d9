/** @type {import("next").NextConfig} */
const config = {
  agentRules: false,
  // scripts/build.js says why.
  generateBuildId: () => process.env.ALLOT_BUILD_ID ?? null,
  poweredByHeader: false,
  // Next.js reaches a package that it leaves unbundled through symlinks, which `npm pack` drops.
  transpilePackages: ["pg", "@prisma/client"],
  // Installed inside another project, Next.js would take that project's folder for the root.
  turbopack: { root: import.meta.dirname },
  // `npm run typecheck` does this, and a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
};

export default config;
