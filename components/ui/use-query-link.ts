import { usePathname, useSearchParams } from "next/navigation";

/** Makes the current address with some search parameters changed. An empty value removes one. */
export function useQueryLink(): (changes: Record<string, string>) => string {
  const path = usePathname();
  const current = useSearchParams();
  return (changes) => {
    const entries = Object.entries({ ...Object.fromEntries(current), ...changes }).filter(([, value]) => value !== "");
    return entries.length === 0 ? path : `${path}?${new URLSearchParams(entries)}`;
  };
}
