import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Section } from "../ui/section";

const TEMPLATES = [
  {
    table: "eligibility",
    title: "Who can do what",
    columns: "worker, job, rank",
    text: "A row for each possible pair. This file alone is enough, and the rank is optional.",
  },
  {
    table: "jobs",
    title: "Jobs",
    columns: "job, name, capacity, minimum, group, skills",
    text: "Add it when a shift or project has more than one place, a minimum or a group, or needs a skill.",
  },
  {
    table: "workers",
    title: "Workers",
    columns: "worker, name, email, max_jobs, skills",
    text: "Add it when someone takes more than one place, or has given no choices.",
  },
  {
    table: "groups",
    title: "Group limits",
    columns: "group, capacity",
    text: "Add it when a supervisor or department can take only so many in all.",
  },
  {
    table: "overrides",
    title: "Pins and forbids",
    columns: "worker, job, rule",
    text: "Add it for pairs that are settled already (pin), or that must not be (forbid).",
  },
  {
    table: "shifts",
    title: "Shifts with times",
    columns: "job, start, end, capacity, skills",
    text: "For a rota, in place of the jobs. A weekly pattern can create these for you instead.",
  },
  {
    table: "staff",
    title: "Staff with hours",
    columns: "worker, email, skills, max_weekly_hours, target_weekly_hours",
    text: "For a rota, in place of the workers.",
  },
  {
    table: "time-off",
    title: "Time off",
    columns: "worker, start, end",
    text: "For a rota: dates, or days of every week.",
  },
];

export function Templates(): ReactNode {
  return (
    <Section
      title="No file yet?"
      lead="Start from these templates. What you have already needs no editing: Allot shows how it reads it, and you can correct that."
    >
      <div className="grid gap-3 sm:grid-cols-2 lg:grid-cols-4">
        {TEMPLATES.map(({ table, title, columns, text }) => (
          <div key={table} className="card flex flex-col items-start gap-2 p-4">
            <h3 className="font-semibold">{title}</h3>
            <code className="rounded bg-sunken px-1.5 py-0.5 text-xs">{columns}</code>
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
