import { Search } from "lucide-react";
import type { ReactNode } from "react";

/** Unlike `SearchBox`, it leaves the address alone, since the chosen files would not survive a navigation. */
export function SearchField({ label, onChange }: { label: string; onChange: (text: string) => void }): ReactNode {
  return (
    <div className="relative">
      <Search className="pointer-events-none absolute top-2.5 left-3 size-4 text-muted" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={200}
        onChange={({ target }) => onChange(target.value)}
        className="input pl-9"
      />
    </div>
  );
}
