"use client";

import { Scale } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { RuleCostPanel, type RuleInResult } from "./rule-cost-panel";

interface Props extends RuleInResult {
  /** How the rule reads. */
  sentence: string;
  /** For a list of many, where the whole question would not fit. */
  isCompact?: boolean;
}

const QUESTION = "What does this rule cost?";

/** For a result that is up to date. The search starts as the dialog opens, and ends if it is closed. */
export function RuleCostButton({ sentence, isCompact, ...asked }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        variant="quiet"
        aria-label={`${QUESTION} ${sentence}`}
        title={isCompact ? QUESTION : undefined}
        className="print:hidden"
        onClick={() => setOpen(true)}
      >
        <Scale /> {isCompact ? <span className="max-sm:sr-only">Cost</span> : QUESTION}
      </Button>
      {isOpen && (
        <Dialog isWide title={QUESTION} lead={sentence} onClose={() => setOpen(false)}>
          <RuleCostPanel {...asked} />
        </Dialog>
      )}
    </>
  );
}
