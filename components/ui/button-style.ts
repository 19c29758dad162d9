import { clsx } from "clsx";

const VARIANTS = {
  primary: "bg-accent px-4 text-on-accent hover:bg-accent-strong",
  secondary: "border bg-surface px-3 shadow-xs hover:bg-sunken",
  danger: "bg-danger px-4 text-surface hover:opacity-90",
  quiet: "px-2.5 text-muted hover:bg-sunken hover:text-ink",
};

export type ButtonVariant = keyof typeof VARIANTS;

/** For links that look like buttons, too. */
export function buttonStyle(variant: ButtonVariant = "secondary", className?: string): string {
  return clsx(
    "inline-flex h-9 shrink-0 items-center justify-center gap-1.5 rounded-lg font-medium whitespace-nowrap transition-colors [&_svg]:size-4",
    VARIANTS[variant],
    className,
  );
}
