import { useId, type ReactNode } from "react";

interface Props<Value extends string> {
  label: string;
  /** Keeps the label for screen readers alone. */
  isBare?: boolean;
  value: Value;
  options: Partial<Record<Value, string>>;
  onChange: (value: Value) => void;
}

export function Select<Value extends string>({ label, isBare, value, options, onChange }: Props<Value>): ReactNode {
  const id = useId();
  return (
    <div className="min-w-0">
      <label htmlFor={id} className={isBare ? "sr-only" : "mb-1 block text-xs text-muted"}>
        {label}
      </label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value as Value)} className="input px-2">
        {Object.entries<string | undefined>(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
