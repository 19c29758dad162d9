import Form from "next/form";
import type { ReactNode } from "react";
import { planPath } from "@/lib/web/paths";
import { buttonStyle } from "../ui/button-style";

interface Props {
  planId: string;
  from: number;
  to: number;
  last: number;
}

export function CompareForm({ planId, from, to, last }: Props): ReactNode {
  const numbers = Array.from({ length: last }, (_, at) => last - at);
  const picker = (name: string, label: string, picked: number): ReactNode => (
    <label className="flex items-center gap-2">
      {label}
      <select key={picked} name={name} defaultValue={picked} className="input w-auto">
        {numbers.map((number) => (
          <option key={number} value={number}>
            Result {number}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <Form
      action={planPath(planId, "compare")}
      prefetch={false}
      className="flex flex-wrap items-center gap-2 print:hidden"
    >
      {picker("from", "From", from)}
      {picker("to", "to", to)}
      <button type="submit" className={buttonStyle()}>
        Compare
      </button>
    </Form>
  );
}
