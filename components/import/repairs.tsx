import { ArrowRight, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Repair } from "@/lib/files/common/repair";
import { Button } from "../ui/button";

export function Repairs({
  repairs,
  onChange,
}: {
  repairs: Repair[];
  onChange: (repairs: Repair[]) => void;
}): ReactNode {
  return (
    <ul aria-label="Spellings mended" className="relative flex max-h-48 flex-wrap gap-2 overflow-y-auto">
      {repairs.map((repair, at) => (
        <li key={at} className="flex min-w-0 items-center gap-1.5 rounded-lg bg-accent-soft pl-3">
          <span className="min-w-0 wrap-anywhere">
            {repair.from} <ArrowRight className="inline size-3.5" />
            <span className="sr-only">is read as</span> {repair.to}
            {repair.beside && <span className="text-muted"> for {repair.beside}</span>}
          </span>
          <Button
            variant="quiet"
            aria-label={`Leave ${repair.from} as it is`}
            onClick={() => onChange(repairs.toSpliced(at, 1))}
          >
            <X />
          </Button>
        </li>
      ))}
    </ul>
  );
}
