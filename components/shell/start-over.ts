/** A full load, so that nothing of the last user or workspace stays in the router's cache. */
export const startOver = (path: string = "/plans"): void => location.replace(new URL(path, location.origin));
