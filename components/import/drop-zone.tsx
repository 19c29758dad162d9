"use client";

import { clsx } from "clsx";
import { FileSpreadsheet, LoaderCircle, Upload, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { listOf } from "@/lib/wording/words";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { useHydrated } from "../ui/use-hydrated";
import { PasteCells } from "./paste-cells";

interface Props {
  files: File[];
  onChange: (files: File[]) => void;
  multiple: boolean;
  isReading: boolean;
  hint: string;
}

/** The files, with a number added to each name that an earlier one has. */
function namedApart(files: File[]): File[] {
  const names = new Set<string>();
  return files.map((file) => {
    let { name } = file;
    for (let number = 2; names.has(name); number++) name = file.name.replace(/(\.\w+)?$/, ` (${number})$1`);
    names.add(name);
    return name === file.name ? file : new File([file], name, { type: file.type });
  });
}

export function DropZone({ files, onChange, multiple, isReading, hint }: Props): ReactNode {
  const [isOver, setOver] = useState(false);
  const [replaced, setReplaced] = useState<File[]>([]);
  const change = (next: File[], earlier: File[] = []): void => {
    setReplaced(earlier);
    onChange(next);
  };
  const take = (given: Iterable<File> | null): void => {
    const fresh = namedApart([...(given ?? [])]);
    if (fresh.length === 0) return;
    if (!multiple) return change(fresh.slice(0, 1));
    // A file that is chosen again has most often been mended, but two people's files may share a name.
    const earlier = files.filter(({ name }) => fresh.some((file) => file.name === name));
    change([...files.filter((file) => !earlier.includes(file)), ...fresh], earlier);
  };
  const paste = (text: string): void => {
    const names = Array.from({ length: files.length + 1 }, (_, at) => `Pasted cells${at > 0 ? ` ${at + 1}` : ""}`);
    take([new File([text], names.find((name) => !files.some((file) => file.name === name)) ?? names[0])]);
  };
  return (
    <div className="space-y-2">
      <label
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          take(event.dataTransfer.files);
        }}
        className={clsx(
          "relative flex cursor-pointer flex-col items-center rounded-xl border-2 border-dashed px-6 text-center outline-offset-2 outline-accent hover:border-accent has-focus-visible:outline-2",
          isOver ? "border-accent bg-accent-soft" : "border-edge bg-surface",
          files.length > 0 ? "py-5" : "py-14",
        )}
      >
        {isReading ? (
          <LoaderCircle className="size-6 animate-spin text-accent" />
        ) : (
          <Upload className="size-6 text-accent" />
        )}
        <span className="mt-2 text-base font-semibold">
          {multiple
            ? "Drop workbooks or CSV files here, or choose them"
            : "Drop a workbook or a CSV file here, or choose one"}
        </span>
        <span className="mt-1 text-muted" aria-live="polite">
          {isReading ? "Reading…" : hint}
        </span>
        <input
          type="file"
          multiple={multiple}
          disabled={!useHydrated()}
          onChange={(event) => {
            take(event.target.files);
            event.target.value = "";
          }}
          className="sr-only"
        />
      </label>
      <div className="flex flex-wrap items-center gap-2">
        {files.map((file) => (
          <span key={file.name} className="card flex min-w-0 items-center gap-2 rounded-lg pl-3">
            <FileSpreadsheet className="size-4 shrink-0 text-muted" />
            <span className="truncate">{file.name}</span>
            <Button
              variant="quiet"
              aria-label={`Remove ${file.name}`}
              onClick={() => change(files.filter((other) => other !== file))}
            >
              <X />
            </Button>
          </span>
        ))}
        <PasteCells onPaste={paste} />
      </div>
      {replaced.length > 0 && (
        <Notice
          tone="info"
          action={<Button onClick={() => change(namedApart([...replaced, ...files]))}>Keep both</Button>}
        >
          The new {listOf(replaced.map(({ name }) => name))} took the place of the earlier{" "}
          {replaced.length > 1 ? "files of those names" : "file of that name"}.
        </Notice>
      )}
    </div>
  );
}
