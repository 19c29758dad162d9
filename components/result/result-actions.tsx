import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { getCollection } from "@/lib/features/collect/collection-status";
import { takesAnswers } from "@/lib/model/plan/collection";
import { tellKeyFigures } from "@/lib/model/result/key-figures";
import { hasWeeks, headlineOf } from "@/lib/model/result/report";
import { canMail } from "@/lib/web/can-mail";
import { load } from "@/lib/web/page";
import { resultFilePath, resultPath } from "@/lib/web/paths";
import { Button } from "../ui/button";
import { ForEditors } from "../ui/editors";
import { Menu } from "../ui/menu";
import type { PartProps } from "./part";
import { PublishButton } from "./publish-button";

/** Publishing a result, and exporting it. */
export async function ResultActions({
  saved,
  overview: { summary },
  lists,
  names: { words },
}: PartProps): Promise<ReactNode> {
  const { plan, number, isCurrent } = saved;
  const { attendance } = summary;
  const collection = await load((access) => getCollection(access, plan.id));
  const csv = resultFilePath(saved.plan.id, saved.number, "csv");
  const xlsx = resultFilePath(saved.plan.id, saved.number, "xlsx");
  const rotaExports = [
    { label: "Weekly grid (XLSX)", download: `${xlsx}?layout=grid` },
    { label: "Weekly grid (CSV)", download: `${csv}?layout=grid` },
    { label: "Calendar (ICS)", download: resultFilePath(saved.plan.id, saved.number, "ics") },
  ];
  const print = `${resultPath(saved.plan.id, saved.number)}/print`;
  const sessionExports = [
    { label: "Timetables to print", href: print },
    { label: "Registers to print", href: `${print}?view=job` },
    { label: "Both in a workbook (XLSX)", download: xlsx },
    { label: "Timetables (CSV)", download: `${csv}?layout=timetables` },
    { label: "Registers (CSV)", download: `${csv}?layout=registers` },
    { label: "List (CSV)", download: csv },
    { label: "Calendar (ICS)", download: resultFilePath(saved.plan.id, saved.number, "ics") },
  ];
  const exports = [
    ...(summary.isRota ? rotaExports : []),
    { label: "Workbook (XLSX)", download: xlsx },
    { label: "List (CSV)", download: csv },
    ...(lists.groups.total > 0 ? [{ label: `By ${words.group.one} (CSV)`, download: `${csv}?layout=groups` }] : []),
    { label: "Matrix (CSV)", download: `${csv}?layout=matrix` },
    { label: "Page to print", href: print },
    ...(hasWeeks(summary) ? [{ label: "Month to print", href: `${print}?view=month` }] : []),
    { label: "Report for a board", href: `${resultPath(saved.plan.id, saved.number)}/report` },
  ];
  return (
    <div className="flex flex-wrap gap-2 xl:shrink-0 print:hidden">
      <ForEditors>
        <PublishButton
          planId={plan.id}
          number={number}
          kind={plan.kind}
          published={plan.publishedResult}
          settled={plan.finalResult}
          isNext={isCurrent && number === plan.lastResult}
          isCurrent={isCurrent}
          isRota={Boolean(summary.isRota)}
          canMail={canMail()}
          takesAnswers={takesAnswers(collection)}
          figures={summary.score && `${headlineOf(summary)}. ${tellKeyFigures(summary)}`}
          needs={summary.score?.needs ?? 0}
        />
      </ForEditors>
      <Menu items={attendance ? sessionExports : exports}>
        <Button>
          <Download /> Export result
        </Button>
      </Menu>
    </div>
  );
}
