"use client";

import { useState, type ReactNode } from "react";
import { distinctBy } from "@/lib/base/lists";
import type { Person } from "@/lib/features/rules/rule-context";
import { withTimes } from "@/lib/model/plan/shift-words";
import { Name } from "../ui/name";
import { Pill, Pills } from "./pills";
import { useRulePlan } from "./rule-plan";
import { useSearch, type Search } from "./use-search";

interface Props {
  legend: string;
  /** What is searched, in the plural. */
  noun: string;
  find: Search<Person>;
  picked: Person[];
  isSingle?: boolean;
  onChange: (picked: Person[]) => void;
}

const MOST_SHOWN = 200;

/** Picks workers or jobs, of which there may be thousands. Those who are picked stay in view. */
export function ItemPills({ legend, noun, find, picked, isSingle, onChange }: Props): ReactNode {
  const [search, setSearch] = useState("");
  const { items, status } = useSearch(find, useRulePlan().planId, search);
  const isPicked = (item: Person): boolean => picked.some(({ id }) => id === item.id);
  const toggle = (item: Person): void =>
    onChange(isSingle ? [item] : isPicked(item) ? picked.filter(({ id }) => id !== item.id) : [...picked, item]);
  return (
    <Pills legend={legend} hint={status}>
      <input
        type="search"
        aria-label={`Search ${noun}`}
        placeholder={`Search ${noun}`}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        className="input"
      />
      <div className="-mx-1 flex h-30 grow flex-wrap content-start gap-1.5 overflow-y-auto p-1">
        {distinctBy([...items, ...picked.slice(0, MOST_SHOWN)], ({ id }) => String(id)).map((item) => (
          <Pill
            key={item.id}
            type={isSingle ? "radio" : "checkbox"}
            name={noun}
            checked={isPicked(item)}
            onChange={() => toggle(item)}
          >
            <Name of={withTimes<Person & { start?: string }>(item)} />
          </Pill>
        ))}
      </div>
    </Pills>
  );
}
