import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Repair } from "@/lib/files/common/repair";
import { describeWorded, type WordedProblem } from "@/lib/files/common/problems";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";

const TITLES = {
  error: "Mend these and choose the file again. Nothing has been saved.",
  warning: "Check these before you go on.",
};

/** Questions are left to `Questions`. */
export function ProblemList({
  problems,
  onRepair,
}: {
  problems: WordedProblem[];
  onRepair?: (repair: Repair) => void;
}): ReactNode {
  const lineOf = ({ repair, ...problem }: WordedProblem): ReactNode => (
    <>
      {describeWorded(problem)}{" "}
      {repair && onRepair && (
        <Button
          aria-label={`Read ${repair.from} as ${repair.to}`}
          onClick={() => onRepair(repair)}
          className="h-auto! max-w-full py-0.5 whitespace-normal!"
        >
          {repair.from} <ArrowRight className="shrink-0" /> {repair.to}
        </Button>
      )}
    </>
  );
  return (["error", "warning"] as const).map((severity) => {
    const own = problems.filter((problem) => problem.severity === severity && !(problem.question && onRepair));
    // What one click can mend comes first.
    const lines = own.toSorted((a, b) => Number(Boolean(b.repair)) - Number(Boolean(a.repair))).map(lineOf);
    return lines.length > 0 && <Findings key={severity} tone={severity} title={TITLES[severity]} lines={lines} />;
  });
}

export function Findings({
  tone,
  title,
  lines,
}: {
  tone: WordedProblem["severity"];
  title: string;
  lines: ReactNode[];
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
