"use client";

import { useState, type ReactNode } from "react";
import {
  compareValues,
  isSameText,
  KEPT_LIMITS,
  keptColumnsOf,
  restrictionEntry,
  restrictionsOf,
  withColumn,
  type KeptColumn,
} from "@/lib/model/plan/kept-columns";
import { audienceFact, numberingOf, rangeOf, valuesBetween } from "@/lib/model/plan/restrictions";
import { word } from "@/lib/wording/word";
import { Select } from "../ui/select";

interface Props {
  /** The plan's kept columns. */
  columns: KeptColumn[];
  /** A job's skills, of which this changes only the restrictions. */
  skills: string[];
  onChange: (skills: string[]) => void;
}

/** With more, the ticks come with a search. */
const MOST_TICKS = 40;

export function tellAudience(skills: string[]): string {
  const audience = audienceFact(skills);
  return audience ? `For ${word(audience)}` : "For anyone";
}

/** Says who a job is for: ticks for each kept column's values, and a range where they are numbers. */
export function AudienceFields({ columns, skills, onChange }: Props): ReactNode {
  // What the job asks for is shown though nobody has it, so that it can be taken out.
  const [all] = useState(() => keptColumnsOf([{ skills: columns.map(restrictionEntry) }, { skills }]));
  const pickedIn = ({ name }: KeptColumn): string[] =>
    restrictionsOf({ skills }).find((each) => isSameText(each.name, name))?.values ?? [];
  return (
    <div className="space-y-4">
      {all.map((column) => (
        <ColumnField
          key={column.name}
          column={column}
          picked={pickedIn(column)}
          onPick={(values) => onChange(withColumn(skills, { name: column.name, values }))}
        />
      ))}
      <p role="status" className="rounded-lg bg-accent-soft px-4 py-3 font-medium">
        {tellAudience(skills)}
      </p>
    </div>
  );
}

interface ColumnProps {
  column: KeptColumn;
  picked: string[];
  onPick: (values: string[]) => void;
}

function ColumnField({ column, picked, onPick }: ColumnProps): ReactNode {
  const [search, setSearch] = useState("");
  const isPicked = (value: string): boolean => picked.some((each) => isSameText(each, value));
  const unknown = picked.filter((value) => !column.values.some((each) => isSameText(each, value)));
  const values = [...column.values, ...unknown].sort(compareValues);
  const found = values.filter((value) => value.toLowerCase().includes(search.toLowerCase()));
  const shown = found.filter((value, at) => at < MOST_TICKS || isPicked(value));
  const tick = (value: string): void =>
    onPick(isPicked(value) ? picked.filter((each) => !isSameText(each, value)) : [...picked, value]);
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="font-medium">{column.name}</legend>
      <Range column={column} picked={picked} onPick={onPick} />
      {values.length > MOST_TICKS && (
        <input
          type="search"
          aria-label={`Search ${column.name}`}
          placeholder={`Search ${values.length} values`}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          className="input"
        />
      )}
      <div className="flex flex-wrap gap-2">
        {shown.map((value) => (
          <label
            key={value}
            className="flex min-h-9 max-w-full cursor-pointer items-center gap-2 rounded-lg border px-3 has-checked:border-accent has-checked:bg-accent-soft"
          >
            <input
              type="checkbox"
              checked={isPicked(value)}
              onChange={() => tick(value)}
              className="size-4 shrink-0 accent-accent"
            />
            <bdi className="min-w-0">{value}</bdi>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** Ticks every number from one to another. */
function Range({ column, picked, onPick }: ColumnProps): ReactNode {
  const { prefix = "", numbers = [] } = numberingOf(column.values) ?? {};
  const [least, most] = [numbers[0], numbers[numbers.length - 1]];
  if (numbers.length < 3 || most - least >= KEPT_LIMITS.alternatives) return null;
  const range = rangeOf(picked);
  const options = Object.fromEntries(valuesBetween(prefix, least, most).map((value, at) => [least + at, value]));
  const end = (label: string, now: number | undefined, rangeWith: (number: number) => [number, number]): ReactNode => (
    <Select
      label={label}
      value={String(now ?? "")}
      options={{ ...options, "": "–" }}
      onChange={(next) => onPick(next === "" ? [] : valuesBetween(prefix, ...rangeWith(Number(next))))}
    />
  );
  return (
    <div className="flex flex-wrap gap-2">
      {end("From", range?.from, (from) => [from, Math.max(from, range?.to ?? most)])}
      {end("To", range?.to, (to) => [Math.min(to, range?.from ?? least), to])}
    </div>
  );
}
