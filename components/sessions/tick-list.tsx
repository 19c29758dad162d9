import type { ReactNode } from "react";
import { Pill, Pills } from "../rules/pills";

interface Props {
  legend: string;
  hint?: string;
  options: [value: string, label: string][];
  ticked: string[];
  onChange: (ticked: string[]) => void;
}

const FEWEST_TO_TICK_ALL = 4;

export function TickList({ legend, hint, options, ticked, onChange }: Props): ReactNode {
  const isAll = options.every(([value]) => ticked.includes(value));
  const toggle = (value: string): void =>
    onChange(ticked.includes(value) ? ticked.filter((other) => other !== value) : [...ticked, value]);
  return (
    <Pills legend={legend} hint={hint}>
      {options.map(([value, label]) => (
        <Pill key={value} checked={ticked.includes(value)} onChange={() => toggle(value)}>
          <bdi>{label}</bdi>
        </Pill>
      ))}
      {options.length >= FEWEST_TO_TICK_ALL && (
        <button
          type="button"
          className="link p-1.5"
          onClick={() => onChange(isAll ? [] : options.map(([value]) => value))}
        >
          {isAll ? "Clear" : "Tick all"}
        </button>
      )}
    </Pills>
  );
}
