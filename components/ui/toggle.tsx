import { clsx } from "clsx";
import type { ReactNode } from "react";

interface Props<Value extends string> {
  label: string;
  options: Partial<Record<Value, string>>;
  value: Value;
  onChange: (value: Value) => void;
}

/** Buttons side by side, of which one is pressed. */
export function Toggle<Value extends string>({ label, options, value, onChange }: Props<Value>): ReactNode {
  return (
    <div role="group" aria-label={label} className="flex rounded-lg border bg-sunken p-0.5">
      {Object.entries<string | undefined>(options).map(([option, text]) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option as Value)}
          className={clsx(
            "grow rounded-md px-2 py-1.25 font-medium whitespace-nowrap",
            option === value ? "bg-surface shadow-xs" : "text-muted hover:text-ink",
          )}
        >
          {text}
        </button>
      ))}
    </div>
  );
}
