"use client";

import { useState, type ReactNode } from "react";
import type { Shape } from "@/lib/files/common/mapping";
import { Button } from "../ui/button";
import { Select } from "../ui/select";

const MEANINGS: Record<string, string> = {
  ...Object.fromEntries([1, 2, 3, 4, 5].map((rank) => [rank, `Rank ${rank}`])),
  yes: "Yes",
  maybe: "Maybe",
  no: "No",
};

export const meaningsIn = (shape?: Shape): Record<string, string> =>
  shape === "time-off" ? { yes: "Granted", no: "Not granted" } : MEANINGS;

interface Props {
  meanings: Record<string, string>;
  words: readonly string[];
  onDone: (meanings: Record<string, string>) => void;
}

/** Asks what each of a matrix's own words means. */
export function WordMeanings({ words, meanings, onDone }: Props): ReactNode {
  const [said, setSaid] = useState(new Map<string, string>());
  return (
    <div className="flex flex-wrap items-end gap-2">
      {words.map((word) => (
        <Select
          key={word}
          label={word.slice(0, 60)}
          value={said.get(word) ?? ""}
          options={{ ...(!said.has(word) && { "": "Choose…" }), ...meanings }}
          onChange={(meaning) => setSaid(new Map(said).set(word, meaning))}
        />
      ))}
      <Button disabled={!words.every((word) => said.has(word))} onClick={() => onDone(Object.fromEntries(said))}>
        Read them so
      </Button>
    </div>
  );
}
