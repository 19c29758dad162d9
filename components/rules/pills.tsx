"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import { distinctBy } from "@/lib/base/lists";
import { fold } from "@/lib/model/plan/skills";
import { EACH } from "@/lib/rules/define/define-rule";
import { formatNumber } from "@/lib/wording/words";

/** A tick box or a radio button that looks like a tag. */
export function Pill({ children, ...input }: ComponentProps<"input">): ReactNode {
  return (
    <label className="relative flex min-h-8 max-w-full items-center rounded-full border border-edge bg-surface px-3 py-1 outline-offset-2 outline-accent hover:border-accent has-checked:border-accent has-checked:bg-accent has-checked:text-on-accent has-focus-visible:outline-2">
      <input type="checkbox" {...input} className="absolute inset-0 size-full cursor-pointer opacity-0" />
      <span className="min-w-0">{children}</span>
    </label>
  );
}

export function Pills({
  legend,
  hint,
  children,
}: {
  legend: string;
  hint?: string | false;
  children: ReactNode;
}): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium">{legend}</legend>
      <div className="flex flex-wrap items-center gap-1.5">{children}</div>
      {hint && <p className="mt-1.5 text-xs text-muted">{hint}</p>}
    </fieldset>
  );
}

interface Props {
  legend: string;
  /** One for a plan that has such labels, and one for a plan that has none. */
  hints: [some: string, none: string];
  labels: string[];
  picked: string[];
  /** What to call picking none, and each in turn, where these mean something. */
  none?: string;
  each?: string;
  onChange: (picked: string[]) => void;
}

const MOST_SHOWN = 30;

/** Picks among a plan's types or skills. One that the plan has lost is shown too, so that it can be taken out. */
export function LabelPills({ legend, hints, labels, picked, none, each, onChange }: Props): ReactNode {
  const [search, setSearch] = useState("");
  const [atFirst] = useState(picked);
  const isPicked = (label: string): boolean => picked.some((other) => fold(other) === fold(label));
  const found = labels.filter((label) => fold(label).includes(fold(search.trim())));
  const shown = distinctBy([...found.slice(0, MOST_SHOWN), ...atFirst, ...picked], fold).filter(
    (label) => label !== EACH,
  );
  const toggle = (label: string): void =>
    onChange(
      isPicked(label)
        ? picked.filter((other) => fold(other) !== fold(label))
        : [...picked.filter((other) => other !== EACH), label],
    );
  return (
    <Pills legend={legend} hint={hints[labels.length > 0 ? 0 : 1]}>
      {labels.length > MOST_SHOWN && (
        <input
          type="search"
          aria-label={`Search: ${legend}`}
          placeholder={`Search ${formatNumber(labels.length)}`}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          className="input"
        />
      )}
      {none && (
        <Pill checked={picked.length === 0} onChange={() => onChange([])}>
          {none}
        </Pill>
      )}
      {shown.map((label) => (
        <Pill key={fold(label)} checked={isPicked(label)} onChange={() => toggle(label)}>
          <bdi>{label}</bdi>
        </Pill>
      ))}
      {each && (labels.length > 1 || isPicked(EACH)) && (
        <Pill checked={isPicked(EACH)} onChange={({ target }) => onChange(target.checked ? [EACH] : [])}>
          {each}
        </Pill>
      )}
    </Pills>
  );
}
