import { Plus } from "lucide-react";
import { useState, useTransition, type ReactNode } from "react";
import type { Project } from "@/lib/features/supervisors/projects";
import type { SupervisorAnswer } from "@/lib/model/plan/consultation-forms";
import { LIMITS } from "@/lib/model/plan/limits";
import { capitalise } from "@/lib/wording/words";
import { Description } from "../me/description";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { DialogButton } from "../ui/dialog-button";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { Notice } from "../ui/notice";
import { Section } from "../ui/section";
import { useWording } from "../ui/use-wording";
import type { PartProps } from "./part-props";
import { TextArea } from "../ui/text-area";

const TONES = { waiting: "warning", approved: "good", declined: "danger" } as const;

export function OwnProjects({ isAsked, ...props }: PartProps & { isAsked: boolean }): ReactNode {
  const { page, send } = props;
  const { say } = useWording(page.kind);
  const [error, setError] = useState("");
  const [pending, startSaving] = useTransition();
  const act = (answer: SupervisorAnswer): void =>
    startSaving(async () => {
      const reply = await send(answer);
      setError(reply.ok ? "" : reply.error);
    });
  if (!isAsked && page.projects.length === 0) return null;
  return (
    <Section
      title={say("supervising.projects")}
      lead={isAsked ? capitalise(say("supervising.projects.lead")) : undefined}
    >
      <div className="space-y-3">
        {page.projects.length > 0 && (
          <ul className="card divide-y">
            {page.projects.map((project) => (
              <li key={project.jobId ?? `proposal ${project.proposalId}`} className="space-y-2 px-4 py-3">
                <ProjectText project={project} />
                {isAsked && <ProjectButtons {...props} project={project} act={act} isBusy={pending} />}
              </li>
            ))}
          </ul>
        )}
        {error && <Notice tone="error">{error}</Notice>}
        {isAsked && (
          <div className="flex flex-wrap gap-2 text-sm *:min-h-11 *:grow">
            <DialogButton
              variant="primary"
              title={say("supervising.propose")}
              render={(close) => <ProjectForm {...props} onClose={close} />}
            >
              <Plus /> {say("supervising.propose")}
            </DialogButton>
            {page.missing.includes("projects") && (
              <Button pending={pending} onClick={() => act({ action: "confirm" })}>
                {say("supervising.confirm", { count: page.projects.length })}
              </Button>
            )}
          </div>
        )}
      </div>
    </Section>
  );
}

/** A change that waits is shown as it would be, and any other project as students see it. */
function ProjectText({ project: { current, proposed, proposal } }: { project: Project }): ReactNode {
  const { say } = useWording();
  const { title, description, places } = proposal?.status === "waiting" ? proposed : (current ?? proposed);
  const isGone = !current && proposal?.status === "approved";
  return (
    <div>
      <p className="font-semibold">
        <bdi className="mr-2">{title}</bdi>
        {proposal && (
          <Badge tone={TONES[proposal.status]}>
            {say(`supervising.state.${proposal.kind}`, { status: proposal.status })}
          </Badge>
        )}
      </p>
      {!isGone && <p className="text-sm text-muted">{say("supervising.places", { count: places })}</p>}
      <Description text={description} />
      {proposal?.note && (
        <p className="mt-2 rounded-lg bg-sunken px-3 py-2 text-sm whitespace-pre-line">
          {say("supervising.note")} <bdi>{proposal.note}</bdi>
        </p>
      )}
    </div>
  );
}

interface ButtonProps extends PartProps {
  project: Project;
  act: (answer: SupervisorAnswer) => void;
  isBusy: boolean;
}

function ProjectButtons({ project, act, isBusy, ...props }: ButtonProps): ReactNode {
  const { say } = useWording();
  const { jobId, proposalId, stamp, current, proposed, proposal } = project;
  const { title } = current ?? proposed;
  const isWaiting = proposal?.status === "waiting";
  const isLeaving = proposal?.kind === "withdraw" && proposal.status !== "declined";
  const button = (label: string, action: "withdraw" | "discard"): ReactNode => (
    <Button
      aria-label={say("supervising.button", { action: label, name: title })}
      disabled={isBusy}
      onClick={() => act({ action, project: { jobId, proposalId, stamp } })}
    >
      {label}
    </Button>
  );
  return (
    <div className="flex flex-wrap gap-2 text-sm">
      {!isLeaving && (
        <DialogButton
          aria-label={say("supervising.button", { action: say("supervising.edit"), name: title })}
          title={say("supervising.editTitle", { title })}
          render={(close) => <ProjectForm {...props} project={project} onClose={close} />}
        >
          {say("supervising.edit")}
        </DialogButton>
      )}
      {current && !isLeaving && button(say("supervising.withdraw"), "withdraw")}
      {isWaiting && button(say("supervising.takeBack"), "discard")}
      {!isWaiting && (!current || proposal?.status === "declined") && button(say("supervising.clear"), "discard")}
    </div>
  );
}

function ProjectForm({ send, project, onClose }: PartProps & { project?: Project; onClose: () => void }): ReactNode {
  const { say } = useWording();
  const [opened] = useState(project);
  // Once they have been told of another's change, sending again replaces it.
  const [isWarned, setWarned] = useState(false);
  const over = isWarned ? project : opened;
  const submit = async ({ title, description, places }: Record<string, string>): ReturnType<typeof send> => {
    const shown = over ? { jobId: over.jobId, proposalId: over.proposalId, stamp: over.stamp } : null;
    const reply = await send({ action: "propose", project: shown, title, description, places });
    if (!reply.ok && reply.isConflict) setWarned(true);
    return reply;
  };
  const { title, description, places = 1 } = opened?.proposed ?? {};
  return (
    <Form label={say("supervising.send")} submit={submit} done={onClose}>
      <Field
        label={say("supervising.field.title")}
        name="title"
        dir="auto"
        required
        maxLength={LIMITS.textLength}
        autoComplete="off"
        defaultValue={title}
      />
      <TextArea
        label={say("supervising.field.description")}
        name="description"
        rows={6}
        maxLength={LIMITS.descriptionLength}
        defaultValue={description}
      />
      <Field
        label={say("supervising.field.places")}
        name="places"
        inputMode="numeric"
        defaultValue={places}
        hint={say("supervising.field.places.hint")}
      />
    </Form>
  );
}
