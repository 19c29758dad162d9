"use client";

import { Coffee, GraduationCap, LoaderCircle, Palette, Plus, Stethoscope, Upload, type LucideIcon } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { machineZone } from "@/lib/base/zone";
import { createPlan, openSample } from "@/lib/features/plans/actions";
import type { SampleName } from "@/lib/features/plans/samples";
import { planPath } from "@/lib/web/paths";
import { useWorkspaceId, WorkspaceLink } from "../shell/workspace";
import { Dialog } from "../ui/dialog";
import { Form } from "../ui/form";
import { useAction } from "../ui/use-action";
import { useHydrated } from "../ui/use-hydrated";
import { DetailsFields, detailsOf } from "./details-fields";

interface Face {
  icon: LucideIcon;
  title: string;
  text: string;
}

const CARD = "card flex flex-col items-start p-4 text-left transition hover:border-accent hover:shadow-sm";

const FIRST_PAGES = { cafe: "workers", ward: "rules", class: "eligibility", "activity-week": "jobs" } as const;

export function StartOptions(): ReactNode {
  const router = useRouter();
  const workspaceId = useWorkspaceId();
  const [isNaming, setNaming] = useState(false);
  return (
    <div className="grid grid-cols-2 gap-3 sm:grid-cols-3 xl:grid-cols-6">
      <WorkspaceLink href="/plans/import" className={CARD}>
        <CardFace icon={Upload} title="Import files" text="A form’s export, a matrix or a workbook, as it is." />
      </WorkspaceLink>
      <button type="button" disabled={!useHydrated()} onClick={() => setNaming(true)} className={CARD}>
        <CardFace icon={Plus} title="Start empty" text="Type in names and tick a grid." />
      </button>
      <SampleCard
        sample="cafe"
        icon={Coffee}
        title="Sample: a café’s week"
        text="Shifts, hours, skills and time off."
      />
      <SampleCard
        sample="ward"
        icon={Stethoscope}
        title="Sample: a ward’s month"
        text="Nights, weekends, rules and wishes."
      />
      <SampleCard
        sample="class"
        icon={GraduationCap}
        title="Sample: a class’s projects"
        text="Students and their ranked choices."
      />
      <SampleCard
        sample="activity-week"
        icon={Palette}
        title="Sample: an activity week"
        text="Workshops, slots, classes and friends."
      />
      {isNaming && (
        <Dialog title="New plan" onClose={() => setNaming(false)}>
          <Form
            submit={(values) => createPlan({ workspaceId, ...detailsOf(values) })}
            done={(id) => router.push(planPath(id, "workers"))}
            label="Create plan"
          >
            <DetailsFields name="" kind="general" />
          </Form>
        </Dialog>
      )}
    </div>
  );
}

function SampleCard({ sample, ...face }: Face & { sample: SampleName }): ReactNode {
  const router = useRouter();
  const workspaceId = useWorkspaceId();
  const { run, pending } = useAction();
  const open = (): void =>
    run(() => openSample({ workspaceId, sample, zone: machineZone() }), {
      done: (id) => router.push(planPath(id, FIRST_PAGES[sample])),
    });
  return (
    <button type="button" disabled={!useHydrated() || pending} onClick={open} className={CARD}>
      <CardFace {...face} pending={pending} />
    </button>
  );
}

function CardFace({ icon: Icon, title, text, pending }: Face & { pending?: boolean }): ReactNode {
  return (
    <>
      <span className="mb-3 rounded-lg bg-accent-soft p-2 text-accent">
        {pending ? <LoaderCircle className="size-5 animate-spin" /> : <Icon className="size-5" />}
      </span>
      <span className="font-semibold">{title}</span>
      <span className="mt-0.5 text-muted">{text}</span>
    </>
  );
}
