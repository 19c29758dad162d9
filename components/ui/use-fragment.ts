import { useSyncExternalStore } from "react";

function onChange(notify: () => void): () => void {
  addEventListener("hashchange", notify);
  return () => removeEventListener("hashchange", notify);
}

/** The secret after the address's #, without any full stop that a mail program took along. Null on the server, which never sees it. */
export function useFragment(): string | null {
  return useSyncExternalStore(
    onChange,
    () => /^#([\w-]*)/.exec(location.hash)?.[1] ?? "",
    () => null,
  );
}
