import type { ReactNode } from "react";
import { describeProblem, type Problem } from "@/lib/files/problems";
import { Notice } from "../ui/notice";

const TITLES = {
  error: "Mend these and choose the file again. Nothing has been saved.",
  warning: "Check these before you go on.",
};

export function ProblemList({ problems }: { problems: Problem[] }): ReactNode {
  return (["error", "warning"] as const).map((severity) => {
    const lines = problems.filter((problem) => problem.severity === severity).map(describeProblem);
    return lines.length > 0 && <Findings key={severity} tone={severity} title={TITLES[severity]} lines={lines} />;
  });
}

export function Findings({
  tone,
  title,
  lines,
}: {
  tone: Problem["severity"];
  title: string;
  lines: string[];
}): ReactNode {
  return (
    <Notice tone={tone}>
      <p className="font-semibold">{title}</p>
      <ul tabIndex={0} aria-label={title} className="mt-1.5 max-h-60 space-y-1.5 overflow-y-auto text-ink">
        {lines.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
    </Notice>
  );
}
