import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";
import type { Rule } from "@/lib/model/plan/plan";
import { RULE_LABELS, RuleMark } from "../ui/rule-mark";

interface Props extends ComponentProps<"button"> {
  label: string;
  /** Undefined when the pair is not listed, and null when it is listed with no rank. */
  rank: number | null | undefined;
  rule: Rule | null;
  isQualified: boolean;
  /** Whether the plan allows pairs that are not listed. */
  isImplied: boolean;
  /** Whether other cells have ranks, beside which a plain tick is the least wanted. */
  isAmongRanks: boolean;
}

/** Ranks from this one on look alike. */
const PALEST = 5;

export function PairCell({ label, rank, rule, isQualified, isImplied, isAmongRanks, ...button }: Props): ReactNode {
  const isListed = rank !== undefined;
  const isPossible = rule === "pin" || (isQualified && !rule);
  const shade = Math.min(rank ?? (isAmongRanks ? PALEST : 1), PALEST);
  const description = [label, rank && `rank ${rank}`, rule && RULE_LABELS[rule], !isQualified && "lacks a skill"]
    .filter(Boolean)
    .join(", ");
  return (
    <button
      type="button"
      role="checkbox"
      aria-checked={isListed}
      aria-label={description}
      // Not in the markup, where it would double the size of a large grid.
      onPointerEnter={(event) => (event.currentTarget.title = description)}
      {...button}
      className={isQualified ? undefined : "striped"}
    >
      {isListed ? (
        <span className="tick" data-shade={isPossible ? shade : undefined}>
          {rank ?? <i className="check" />}
        </span>
      ) : (
        isImplied && isQualified && !rule && <i className="check text-accent/50" />
      )}
      {rule && (
        <span className={clsx("flex", isListed && "absolute top-0 right-0 rounded-full bg-surface p-px")}>
          <RuleMark rule={rule} />
        </span>
      )}
    </button>
  );
}
