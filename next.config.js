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
  experimental: {
    // Loading every route at the start would hold up the first request.
    preloadEntriesOnStart: false,
    // A whole year may open its private pages at once, and each file is one more request.
    turbopackChunking: {
      priorityRoutes: [/^\/me$/],
      minChunkSize: 400_000,
      maxMergeChunkSize: 2_000_000,
      maxChunkSize: 2_000_000,
    },
  },
};

export default config;
