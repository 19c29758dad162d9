import { useId, type ComponentProps, type ReactNode } from "react";

interface Props extends ComponentProps<"textarea"> {
  label: string;
  hint?: string;
}

export function TextArea({ label, hint, ...area }: Props): ReactNode {
  const id = useId();
  const hintId = hint && `${id}-hint`;
  return (
    <div>
      <label htmlFor={id} className="mb-1.5 block font-medium">
        {label}
      </label>
      <textarea id={id} dir="auto" rows={3} aria-describedby={hintId} className="input block h-auto py-2" {...area} />
      {hint && (
        <p id={hintId} className="mt-1.5 text-xs text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}
