"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { count, PAIR, WORDS, type PlanKind } from "@/lib/plan/words";
import type { TableImport, TableImportOptions } from "@/lib/runs/import-tables";
import { planPath } from "@/lib/web/paths";
import { UnlistedChoice } from "../eligibility/unlisted-toggle";
import { DetailsFields, detailsOf } from "../plans/details-fields";
import { Choice } from "../ui/choice";
import { Form } from "../ui/form";
import { Notice } from "../ui/notice";
import { ChangeList } from "./change-list";
import { DropZone } from "./drop-zone";
import { ProblemList } from "./problem-list";
import { TablePreviews } from "./table-previews";
import { Templates } from "./templates";
import { upload, usePreview } from "./upload";

const PATH = "/api/imports/tables";

const MODES = [
  { mode: "merge", label: "Add and update", hint: "Nothing in the plan is removed." },
  { mode: "replace", label: "Replace", hint: "Each file takes the place of that table in the plan." },
] as const;

/** Imports into the plan with `planId`, or into a new one. */
export function TableImporter({ planId }: { planId?: string }): ReactNode {
  const router = useRouter();
  const [files, setFiles] = useState<File[]>([]);
  const [options, setOptions] = useState<TableImportOptions>({ planId, mode: "merge" });
  const [chosenKind, setKind] = useState<PlanKind>();
  const { reply, isStale } = usePreview<TableImport>(PATH, files, options);
  const preview = reply?.ok ? reply.data : null;
  const outcome = preview?.outcome;
  const kind = chosenKind ?? preview?.kind ?? "general";
  const words = WORDS[kind];

  const confirm = (values: Record<string, string>): ReturnType<typeof upload<TableImport>> =>
    upload(PATH, files, {
      ...options,
      confirm: planId ? { revision: preview?.revision } : { details: detailsOf(values) },
    });
  const open = ({ savedTo }: TableImport): void => {
    // Without an id the files read differently this time, and a new preview shows how.
    if (!savedTo) return setFiles([...files]);
    router.push(planPath(savedTo, "eligibility"));
    router.refresh();
  };

  return (
    <div className="space-y-5">
      <DropZone
        files={files}
        onChange={setFiles}
        multiple
        isReading={isStale}
        hint="One file or several, in any order."
      />
      {reply?.ok === false && <Notice tone="error">{reply.error}</Notice>}
      {preview && <ProblemList problems={preview.problems} />}
      {preview && (
        <div className="grid items-start gap-5 lg:grid-cols-[1fr_22rem]">
          <section aria-label="Confirm" className="card space-y-4 p-5 empty:hidden lg:order-last">
            {outcome && (
              <h2 className="text-lg font-semibold tracking-tight">
                {count(outcome.workers, words.worker)}, {count(outcome.jobs, words.job)} and{" "}
                {count(outcome.pairs, PAIR)}
              </h2>
            )}
            {planId &&
              MODES.map(({ mode, ...texts }) => (
                <Choice
                  key={mode}
                  type="radio"
                  name="mode"
                  {...texts}
                  checked={options.mode === mode}
                  onChange={() => setOptions({ ...options, mode })}
                />
              ))}
            {(outcome || options.unlisted) && (
              <UnlistedChoice
                unlisted={options.unlisted ?? outcome?.unlisted ?? "forbid"}
                kind={kind}
                onChange={(unlisted) => setOptions({ ...options, unlisted })}
              />
            )}
            {outcome && (
              <fieldset disabled={isStale} className="min-w-0 border-t pt-4 disabled:opacity-60">
                <Form submit={confirm} done={open} label={planId ? "Import" : "Create plan"}>
                  {planId ? (
                    <ChangeList changes={outcome.changes} words={words} />
                  ) : (
                    <DetailsFields key={preview.kind} name={nameFrom(files[0].name)} kind={kind} onKind={setKind} />
                  )}
                </Form>
              </fieldset>
            )}
          </section>
          <div className="min-w-0 space-y-5">
            <TablePreviews tables={preview.tables} words={words} />
          </div>
        </div>
      )}
      {!outcome && <Templates />}
    </div>
  );
}

/** A file named after its table says nothing about the plan. */
function nameFrom(file: string): string {
  const stem = file.replace(/\.\w+$/, "").replace(/[-_ ]*(eligibility|workers|jobs|groups|overrides|settings)$/i, "");
  return stem.slice(0, 100) || "Imported plan";
}
