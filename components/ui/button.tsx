"use client";

import { clsx } from "clsx";
import { LoaderCircle } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { buttonStyle, type ButtonVariant } from "./button-style";
import { useHydrated } from "./use-hydrated";

interface Props extends ComponentProps<"button"> {
  variant?: ButtonVariant;
  /** Shows a spinner and ignores clicks, but keeps its size and the focus. */
  pending?: boolean;
}

export function Button({ variant, pending, disabled, className, children, onClick, ...rest }: Props): ReactNode {
  const isHydrated = useHydrated();
  return (
    <button
      type="button"
      {...rest}
      disabled={disabled || !isHydrated}
      aria-disabled={pending || undefined}
      onClick={pending ? (event) => event.preventDefault() : onClick}
      className={buttonStyle(variant, clsx("relative", disabled && "opacity-50", className))}
    >
      <span className={clsx("inline-flex items-center gap-1.5", pending && "opacity-0")}>{children}</span>
      {pending && <LoaderCircle className="absolute animate-spin" />}
    </button>
  );
}
