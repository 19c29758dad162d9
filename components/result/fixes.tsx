import { Lightbulb } from "lucide-react";
import type { ReactNode } from "react";
import { pageOf } from "@/lib/base/paging";
import { isChangeable } from "@/lib/features/results/load-result";
import { benefitFact, fixFact, fixIdOf } from "@/lib/model/result/fix-words";
import type { Fix } from "@/lib/model/result/result";
import { pageNumberOf } from "@/lib/web/query";
import { word } from "@/lib/wording/word";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import { ApplyButton } from "./fix-buttons";
import type { PartProps } from "./part";

const FIXES_A_PAGE = 4;

/** A change and what it brings. It can be applied only while the plan is as the result found it. */
export function FixOffer({ saved, names, fix }: Pick<PartProps, "saved" | "names"> & { fix: Fix }): ReactNode {
  const change = word(fixFact(fix, names));
  const gain = word(benefitFact(fix, names));
  return (
    <div className="flex items-center gap-2.5">
      <Lightbulb className="size-4 shrink-0 text-accent" />
      <p className="min-w-0 grow">
        <span className="font-medium">{change}.</span> <span className="text-muted">{gain}.</span>
      </p>
      {isChangeable(saved) && (
        <ApplyButton
          to={{ planId: saved.plan.id, number: saved.number, revision: saved.plan.revision }}
          fix={fix}
          change={`${change}. ${gain}`}
        />
      )}
    </div>
  );
}

/** The fixes that do not already stand beside someone left out. */
export function Fixes({ saved, overview, names, query }: PartProps): ReactNode {
  const { fixes, hasPersonalFixes } = overview;
  if (fixes.length === 0) return null;
  const page = pageOf(fixes, pageNumberOf(query, "fixPage"), FIXES_A_PAGE);
  return (
    <Section
      title={hasPersonalFixes ? "Other changes that would help" : "Changes that would help"}
      lead="Each one alone is certain to fill one more place, and can be undone."
    >
      <Paged position={page} noun="changes" parameter="fixPage">
        <ul className="card divide-y">
          {page.items.map((fix) => (
            <li key={fixIdOf(fix)} className="px-4 py-3">
              <FixOffer saved={saved} names={names} fix={fix} />
            </li>
          ))}
        </ul>
      </Paged>
    </Section>
  );
}
