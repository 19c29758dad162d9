import { Ban, Check, Hash, Pin } from "lucide-react";
import type { ReactNode } from "react";
import { capitalise } from "@/lib/wording/words";

const ICONS = { tick: Check, rank: Hash, pin: Pin, forbid: Ban };

/** What a click on a cell does. */
export type Tool = keyof typeof ICONS;

interface Props {
  tool: Tool;
  /** Whether pins and forbids are offered. */
  hasRules: boolean;
  onPick: (tool: Tool) => void;
}

export function ToolPicker({ tool, hasRules, onPick }: Props): ReactNode {
  const offered = Object.entries(ICONS).filter(([name]) => hasRules || name === "tick" || name === "rank");
  return (
    <div role="group" aria-label="What a click does" className="flex flex-wrap items-center gap-2">
      <span className="text-muted">Click to</span>
      <div className="flex rounded-lg border bg-sunken p-0.5">
        {offered.map(([name, Icon]) => (
          <button
            key={name}
            type="button"
            aria-pressed={name === tool}
            onClick={() => onPick(name as Tool)}
            className="flex items-center gap-1 rounded-md px-2 py-1.25 font-medium text-muted hover:text-ink aria-pressed:bg-surface aria-pressed:text-ink aria-pressed:shadow-xs sm:px-3"
          >
            <Icon className="size-3.5" /> {capitalise(name)}
          </button>
        ))}
      </div>
    </div>
  );
}
