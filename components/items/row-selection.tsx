"use client";

import { createContext, use, useRef, useState, type ComponentProps, type ReactNode } from "react";
import { ForEditors, useEditable } from "../ui/editors";
import type { ShownTable } from "./save-rows";
import { SelectionBar } from "./selection-bar";

interface Selection {
  ids: number[];
  selected: number[];
  /** With `isRange`, it takes in every row back to the one that was ticked last. */
  toggle: (id: number, isRange: boolean) => void;
  select: (ids: number[]) => void;
}

const SelectionContext = createContext<Selection>({ ids: [], selected: [], toggle() {}, select() {} });

/** Only rows on the screen count as selected, so nothing is changed out of sight. */
export function RowSelection({ shown, children }: { shown: ShownTable; children: ReactNode }): ReactNode {
  const [ticked, select] = useState<number[]>([]);
  const last = useRef(0);
  const ids = shown.rows.map(({ id }) => id);
  const selected = ids.filter((id) => ticked.includes(id));
  const toggle = (id: number, isRange: boolean): void => {
    const ends = [id, isRange && ids.includes(last.current) ? last.current : id].map((end) => ids.indexOf(end));
    const range = ids.slice(Math.min(...ends), Math.max(...ends) + 1);
    last.current = id;
    select(selected.includes(id) ? selected.filter((other) => !range.includes(other)) : [...selected, ...range]);
  };
  return (
    <SelectionContext value={{ ids, selected, toggle, select }}>
      {children}
      {selected.length > 0 && (
        <SelectionBar
          shown={shown}
          rows={shown.rows.filter(({ id }) => selected.includes(id))}
          onClear={() => select([])}
        />
      )}
    </SelectionContext>
  );
}

export function SelectRow({ id, name }: { id: number; name: string }): ReactNode {
  const { selected, toggle } = use(SelectionContext);
  return (
    <Tick
      aria-label={`Select ${name}`}
      checked={selected.includes(id)}
      onChange={({ nativeEvent }) => toggle(id, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)}
    />
  );
}

export function SelectAll(): ReactNode {
  const { ids, selected, select } = use(SelectionContext);
  const isAll = selected.length === ids.length;
  return (
    <span className="-mx-4 -my-2 block">
      <span className="sr-only">Selected</span>
      <Tick
        aria-label="Select all on this page"
        checked={isAll}
        ref={(box) => void (box && (box.indeterminate = !isAll && selected.length > 0))}
        onChange={() => select(isAll ? [] : ids)}
      />
    </span>
  );
}

function Tick(input: ComponentProps<"input">): ReactNode {
  const isEditable = useEditable();
  return (
    <ForEditors>
      <label className="flex h-9 w-8 items-center justify-end pr-1">
        <input type="checkbox" disabled={!isEditable} className="size-4 accent-accent" {...input} />
      </label>
    </ForEditors>
  );
}
