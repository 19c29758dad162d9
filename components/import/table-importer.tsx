"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { TableImport, TableImportOptions } from "@/lib/features/imports/import-tables";
import type { Correction } from "@/lib/files/common/mapping";
import { subjectOf, type Doubt, type Repair } from "@/lib/files/common/repair";
import type { Worded } from "@/lib/files/common/problems";
import { planNameFrom } from "@/lib/files/common/plan-name";
import { isPlanFile } from "@/lib/model/plan/limits";
import { planPath, resultPath } from "@/lib/web/paths";
import { listOf, WORDS, type PlanKind } from "@/lib/wording/words";
import { UnlistedChoice } from "../plan/unlisted-toggle";
import { DetailsFields, detailsOf } from "../plans/details-fields";
import { useWorkspaceId } from "../shell/workspace";
import { Choice } from "../ui/choice";
import { Form } from "../ui/form";
import { ChangeList } from "./change-list";
import { ChangesDialog, type ChangeKind } from "./changes-dialog";
import { DropZone } from "./drop-zone";
import { MendDialog } from "./mend-dialog";
import { PlanFileForm } from "./plan-file-form";
import { ProblemList } from "./problem-list";
import { Progress } from "./progress";
import { Questions } from "./questions";
import { Repairs } from "./repairs";
import { SendFailure } from "./send-failure";
import { NO_FILES, upload, usePreview } from "./send-files";
import { SheetCard } from "./sheet-card";
import { Templates } from "./templates";

const PATH = "/api/imports/tables";

const MODES = [
  { mode: "merge", label: "Add and update", hint: "A new answer replaces that person’s old one. Everyone else stays." },
  { mode: "replace", label: "Replace", hint: "Each file takes the place of that table in the plan." },
] as const;

/** Imports into the plan with `planId`, or into a new one. */
export function TableImporter({ planId }: { planId?: string }): ReactNode {
  const workspaceId = useWorkspaceId();
  const router = useRouter();
  const [files, setFiles] = useState<File[]>([]);
  const [options, setOptions] = useState<TableImportOptions>({
    planId,
    workspaceId,
    mode: "merge",
    endsLinks: true,
    remembers: true,
  });
  const [chosenKind, setKind] = useState<PlanKind>();
  const [typedName, setName] = useState<string>();
  const [doubt, setDoubt] = useState<Doubt | null>(null);
  const [listed, setListed] = useState<ChangeKind | null>(null);
  const isWholePlan = files.some(({ name }) => isPlanFile(name));
  const reading = usePreview<Worded<TableImport>>(PATH, isWholePlan ? NO_FILES : files, options);
  const [saving, setSaving] = useState<number | null>(null);
  const { sheets: said = {}, repairs = [] } = options.corrections ?? {};
  const { data: preview, isStale, sent } = reading;
  const outcome = preview?.outcome;
  const kind = chosenKind ?? preview?.kind ?? "general";
  const words = WORDS[kind];

  const setRepairs = (next: Repair[]): void => setOptions({ ...options, corrections: { sheets: said, repairs: next } });
  const addRepairs = (added: Repair[]): void => {
    setRepairs([...new Map([...repairs, ...added].map((repair) => [subjectOf(repair), repair])).values()]);
    setDoubt(null);
  };
  const correct = (name: string, change: Correction): void =>
    setOptions({
      ...options,
      corrections: {
        repairs,
        sheets: {
          ...said,
          [name]: change.isAfresh
            ? change
            : { ...said[name], ...change, words: { ...said[name]?.words, ...change.words } },
        },
      },
    });
  const changeFiles = (next: File[]): void => {
    // Corrections to a file do not carry over to a file that replaces it.
    const kept = next.filter((file) => files.includes(file));
    const isKept = (sheet: string): boolean => kept.some(({ name }) => sheet === name || sheet.startsWith(`${name}, `));
    setOptions({
      ...options,
      corrections: { repairs, sheets: Object.fromEntries(Object.entries(said).filter(([sheet]) => isKept(sheet))) },
    });
    setFiles(next);
  };
  const confirm = (values: Record<string, string>): ReturnType<typeof upload<Worded<TableImport>>> => {
    const confirmed = planId ? { revision: preview?.revision } : { details: detailsOf(values) };
    return upload<Worded<TableImport>>(PATH, files, { ...options, confirm: confirmed }, setSaving).finally(() =>
      setSaving(null),
    );
  };
  const open = ({ savedTo, savedResult }: Worded<TableImport>): void => {
    // Nothing was saved, because the files read differently this time. A new preview shows how.
    if (!savedTo) return setFiles([...files]);
    router.push(savedResult ? resultPath(savedTo, savedResult) : planPath(savedTo, "eligibility"));
    router.refresh();
  };

  return (
    <div className="space-y-5">
      <DropZone
        files={files}
        onChange={changeFiles}
        multiple
        isReading={isStale}
        hint="Form exports, matrices and lists, as they are. One file or several."
      />
      <SendFailure of={reading} />
      {(isStale || saving !== null) && <Progress sent={saving ?? sent} work={saving === null ? "Reading" : "Saving"} />}
      {outcome && <h2 className="text-xl font-semibold tracking-tight">{outcome.sentences[kind]}</h2>}
      {preview && <Questions problems={preview.problems} sheets={preview.sheets} words={words} onAnswer={correct} />}
      {preview && <ProblemList problems={preview.problems} onRepair={addRepairs} onSearch={setDoubt} />}
      {doubt && (
        <MendDialog
          doubt={doubt}
          files={files}
          options={options}
          words={words}
          onRepair={(repair) => addRepairs([repair])}
          onClose={() => setDoubt(null)}
        />
      )}
      {listed && <ChangesDialog kind={listed} files={files} options={options} onClose={() => setListed(null)} />}
      {repairs.length > 0 && <Repairs repairs={repairs} onChange={setRepairs} />}
      {preview && (
        <div className="grid items-start gap-5 lg:grid-cols-[1fr_22rem]">
          <section aria-label="Confirm" className="card space-y-4 p-5 empty:hidden lg:order-last">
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
            {outcome && outcome.doubtfulLinks.count > 0 && (
              <Choice
                type="checkbox"
                label="End their old links"
                hint={`The address or the name changes for ${listOf(outcome.doubtfulLinks.examples, outcome.doubtfulLinks.count)}, so someone else may have the link. With this, they get a new one for you to send.`}
                checked={options.endsLinks}
                onChange={({ target }) => setOptions({ ...options, endsLinks: target.checked })}
              />
            )}
            {outcome && (
              <fieldset disabled={isStale || !reading.reply?.ok} className="min-w-0 border-t pt-4 disabled:opacity-60">
                <Form submit={confirm} done={open} label={planId ? "Import" : "Create plan"}>
                  {planId ? (
                    <ChangeList outcome={outcome} words={words} onOpen={setListed} />
                  ) : (
                    <DetailsFields
                      key={preview.kind}
                      name={typedName ?? planNameFrom(files.map(({ name }) => name))}
                      kind={kind}
                      onName={setName}
                      onKind={setKind}
                    />
                  )}
                </Form>
              </fieldset>
            )}
          </section>
          <div className="min-w-0 space-y-8">
            {preview.sheets.map((sheet, at) => (
              <SheetCard
                key={at}
                sheet={sheet}
                table={preview.tables.find(({ file }) => file === sheet.name)}
                said={{ ...(!said[sheet.name]?.isAfresh && sheet.remembered), ...said[sheet.name] }}
                words={words}
                onCorrect={(change) => correct(sheet.name, change)}
              />
            ))}
          </div>
        </div>
      )}
      {isWholePlan ? (
        <PlanFileForm key={files.map(({ name }) => name).join()} files={files} />
      ) : (
        !preview && <Templates />
      )}
    </div>
  );
}
