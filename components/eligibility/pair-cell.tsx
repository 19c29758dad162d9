import { clsx } from "clsx";
import { Check } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import type { Rule } from "@/lib/plan/plan";
import { RULE_LABELS, RuleMark } from "../ui/rule-mark";

interface Props extends ComponentProps<"button"> {
  label: string;
  /** Undefined when the pair is not listed, and null when it is listed with no rank. */
  rank: number | null | undefined;
  rule: Rule | null;
  isQualified: boolean;
  /** Whether the plan allows pairs that are not listed. */
  isImplied: boolean;
}

export function PairCell({ label, rank, rule, isQualified, isImplied, ...button }: Props): ReactNode {
  const isListed = rank !== undefined;
  const description = [label, rank && `rank ${rank}`, rule && RULE_LABELS[rule], !isQualified && "lacks a skill"]
    .filter(Boolean)
    .join(", ");
  return (
    <button
      type="button"
      role="checkbox"
      aria-checked={isListed}
      aria-label={description}
      title={description}
      {...button}
      className={clsx(
        "relative flex h-9 w-10 items-center justify-center -outline-offset-2 hover:bg-accent-soft",
        !isQualified && "bg-[repeating-linear-gradient(135deg,var(--color-line)_0_1px,transparent_1px_6px)]",
      )}
    >
      {isListed ? (
        <span
          className={clsx(
            "flex h-6 min-w-6 items-center justify-center rounded-md px-1 text-xs font-semibold",
            rule === "pin" || (isQualified && !rule) ? "bg-accent text-on-accent" : "bg-line text-ink",
          )}
        >
          {rank ?? <Check className="size-4" />}
        </span>
      ) : (
        isImplied && isQualified && !rule && <Check className="size-4 text-accent/50" />
      )}
      {rule && (
        <span className={clsx("flex", isListed && "absolute top-0 right-0 rounded-full bg-surface p-px")}>
          <RuleMark rule={rule} />
        </span>
      )}
    </button>
  );
}
