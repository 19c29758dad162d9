"use client";

import { Ellipsis } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { GridRow } from "@/lib/features/shift-grid/shift-grid";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { ForEditors } from "../ui/editors";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { Menu } from "../ui/menu";

interface Props {
  row: GridRow;
  repeatLabel: string;
  onFill: (places: number) => void;
  onRepeat: () => void;
}

export const nameOfRow = ({ title, clocks, labels }: GridRow): string =>
  `${title} ${clocks}${labels.length > 0 ? ` (${labels.join(", ")})` : ""}`;

export function RowHeading({ row, repeatLabel, onFill, onRepeat }: Props): ReactNode {
  const [isFilling, setFilling] = useState(false);
  const items = [
    { label: "Fill the row…", onSelect: () => setFilling(true) },
    { label: "Empty the row", onSelect: () => onFill(0) },
    { label: repeatLabel, onSelect: onRepeat },
  ];
  return (
    <div className="flex w-31 items-center gap-1.5 sm:w-48">
      <span data-tone={row.tone} className="h-8 w-1.5 shrink-0 rounded-sm border bg-clip-padding max-sm:hidden" />
      <div className="min-w-0 grow" title={nameOfRow(row)}>
        <p className="truncate font-medium">{row.title}</p>
        <p className="text-xs font-normal text-muted sm:truncate">{[row.clocks, ...row.labels].join(" · ")}</p>
      </div>
      <ForEditors>
        <Menu items={items}>
          <Button variant="quiet" aria-label={`Change the row ${nameOfRow(row)}`}>
            <Ellipsis />
          </Button>
        </Menu>
      </ForEditors>
      {isFilling && (
        <Dialog
          title={`Fill ${row.title}`}
          lead="For every day that is shown and still to come."
          onClose={() => setFilling(false)}
        >
          <Form
            label="Fill the row"
            submit={async ({ places }) => ({ ok: true, data: onFill(Number(places)) })}
            done={() => setFilling(false)}
          >
            <Field
              label="People needed"
              name="places"
              type="number"
              min={1}
              max={99_999}
              defaultValue={row.places.findLast(Boolean) ?? 1}
              required
            />
          </Form>
        </Dialog>
      )}
    </div>
  );
}
