import { useSyncExternalStore } from "react";

const never = () => (): void => {};

/** False until the page's scripts run. A control stays disabled until then, so that no click or file is lost. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
