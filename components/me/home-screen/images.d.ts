// The types of imported icons, which must not wait for a build to write next-env.d.ts.
/// <reference types="next/image-types/global" />
