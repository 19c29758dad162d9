import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { TEMPLATES } from "@/lib/files/write/templates";
import { Section } from "../ui/section";

const CARDS = [
  {
    table: "eligibility",
    title: "Who can do what",
    text: "A row for each possible pair. This file alone is enough, and the rank is optional.",
  },
  {
    table: "jobs",
    title: "Jobs",
    text: "Add it when a shift or project has more than one place, a minimum or a group, or needs a skill.",
  },
  {
    table: "workers",
    title: "Workers",
    text: "Add it when someone takes more than one place, or has given no choices.",
  },
  {
    table: "groups",
    title: "Group limits",
    text: "Add it when a supervisor or department can take only so many in all.",
  },
  {
    table: "rankings",
    title: "Rankings",
    text: "Add it when supervisors rank their applicants. A row names a group, or one job.",
  },
  {
    table: "overrides",
    title: "Pins and forbids",
    text: "Add it for pairs that are settled already (pin), or that must not be (forbid).",
  },
  {
    table: "shifts",
    title: "Shifts with times",
    text: "For a rota, in place of the jobs. A weekly pattern can create these for you instead.",
  },
  {
    table: "staff",
    title: "Staff with hours",
    text: "For a rota, in place of the workers.",
  },
  {
    table: "time-off",
    title: "Time off",
    text: "For a rota: dates, or days of every week.",
  },
  {
    table: "rules",
    title: "Rules",
    text: "For a rota: what it must keep to, or with a weight, should. The Rules tab can write these for you instead.",
  },
  {
    table: "wishes",
    title: "Wishes",
    text: "Shifts that people want or would rather avoid: one shift, or each of a type.",
  },
  {
    table: "history",
    title: "Shifts worked before",
    text: "For a rota: the last days before it, or more, so that rest, runs and fair shares carry over.",
  },
] as const;

export function Templates(): ReactNode {
  return (
    <Section
      title="No file yet?"
      lead="Start from these templates. What you have already needs no editing: Allot shows how it reads it, and you can correct that."
    >
      <div className="grid gap-3 sm:grid-cols-2 lg:grid-cols-4">
        {CARDS.map(({ table, title, text }) => (
          <div key={table} className="card flex flex-col items-start gap-2 p-4">
            <h3 className="font-semibold">{title}</h3>
            <code className="rounded bg-sunken px-1.5 py-0.5 text-xs">{TEMPLATES[table][0].join(", ")}</code>
            <p className="grow text-muted">{text}</p>
            <a href={`/api/templates/${table}`} download className="link inline-flex items-center gap-1.5 py-0.5">
              <Download className="size-4" /> {table}.csv template
            </a>
          </div>
        ))}
      </div>
    </Section>
  );
}
