"use client";

import { useState, type ReactNode } from "react";
import { restrictJob } from "@/lib/features/columns/actions";
import { restrictionsOf, type KeptColumn } from "@/lib/model/plan/kept-columns";
import { Dialog } from "../ui/dialog";
import { useEditable } from "../ui/editors";
import { Form } from "../ui/form";
import { AudienceFields, tellAudience } from "./audience-fields";
import { useKeptColumns } from "./kept-context";

interface Props {
  planId: string;
  jobId: number;
  name: string;
  /** The restrictions among the job's skills. */
  entries: string[];
}

/** Who a job is for, as a sentence that opens its controls. */
export function AudienceCell(props: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const columns = useKeptColumns();
  const { name, entries } = props;
  const told = tellAudience(entries);
  return (
    <>
      <button
        type="button"
        aria-label={`${told}: ${name}`}
        disabled={!useEditable()}
        onClick={() => setOpen(true)}
        className={`input h-auto min-h-9 w-52 border-transparent py-1.5 text-left whitespace-normal enabled:hover:border-edge ${entries.length === 0 ? "text-muted" : ""}`}
      >
        <span className="line-clamp-3">{told}</span>
      </button>
      {isOpen && (
        <Dialog
          title={`Who is “${name}” for?`}
          lead="Nobody else is offered it, or given it. A column with no tick lets anyone in."
          onClose={() => setOpen(false)}
        >
          <AudienceForm {...props} columns={columns} onClose={() => setOpen(false)} />
        </Dialog>
      )}
    </>
  );
}

function AudienceForm({
  planId,
  jobId,
  entries,
  columns,
  onClose,
}: Props & { columns: KeptColumn[]; onClose: () => void }): ReactNode {
  const [shown] = useState(entries);
  const [skills, setSkills] = useState(entries);
  return (
    <Form
      label="Save"
      submit={() => restrictJob({ planId, jobId, restrictions: restrictionsOf({ skills }), shown })}
      done={onClose}
    >
      <AudienceFields columns={columns} skills={skills} onChange={setSkills} />
    </Form>
  );
}
