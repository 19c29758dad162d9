"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import type { SupervisorPage } from "@/lib/features/supervisors/supervisor-page";
import { partsAsked, partsFact } from "@/lib/model/plan/consultation";
import { InLanguage, rememberLanguage } from "../me/language/in-language";
import { ask, type OwnReply } from "../me/link-requests";
import { Loading } from "../me/loading";
import { PageHead, Refused, renewing, WithToken } from "../me/private-page";
import { Notice } from "../ui/notice";
import { useWording } from "../ui/use-wording";
import { LimitForm } from "./limit-form";
import { OwnProjects } from "./own-projects";
import { OwnStudents } from "./own-students";
import { RankingForm, SeenApplicants } from "./ranking-form";
import type { Send } from "./part-props";

const PATH = "/supervisor";

export function SupervisorScreen(): ReactNode {
  return <WithToken page={Opened} />;
}

function Opened({ token }: { token: string }): ReactNode {
  const [reply, setReply] = useState<OwnReply<SupervisorPage>>();
  const saves = useRef(0);
  useEffect(() => {
    void ask<SupervisorPage>(token, PATH).then(setReply);
    // Each form keeps its own draft, with the stamp that it began from, so the rest can be renewed.
    const renew = async (): Promise<void> => {
      const before = saves.current;
      const latest = await ask<SupervisorPage>(token, PATH);
      if ((latest.ok || latest.status === 401) && saves.current === before) setReply(latest);
    };
    return renewing(renew, true);
  }, [token]);

  if (!reply) return <Loading />;
  if (!reply.ok) return <Refused {...reply} />;
  const send: Send = async (answer) => {
    const saved = await ask<SupervisorPage>(token, PATH, answer);
    const latest = saved.status === 409 ? await ask<SupervisorPage>(token, PATH) : saved;
    saves.current++;
    if (latest.ok) setReply(latest);
    return !saved.ok && saved.status === 409 ? { ...saved, isConflict: true } : saved;
  };
  return (
    <InLanguage languages={reply.data.languages} remember={(language) => rememberLanguage(token, language, PATH)}>
      <Parts page={reply.data} send={send} />
    </InLanguage>
  );
}

function Parts({ page, send }: { page: SupervisorPage; send: Send }): ReactNode {
  const { plan, name, kind, asked, isOpen, missing, applicants, students } = page;
  const { say, tellInstant } = useWording(kind);
  const parts = isOpen ? partsAsked(asked) : [];
  return (
    <main className="mx-auto max-w-xl space-y-8 px-4 pt-5 pb-8 text-base">
      <div className="space-y-4">
        <PageHead plan={plan} name={name} />
        {asked && parts.length > 0 && (
          <Notice tone="info">
            {missing.length > 0
              ? say("supervising.please", { request: partsFact(missing, "your") })
              : say("supervising.done")}
            {asked.deadline && ` ${say("supervising.until", { time: tellInstant(asked.deadline) })}`}
          </Notice>
        )}
        {isOpen && asked?.note && (
          <p dir="auto" className="card px-4 py-3 whitespace-pre-line">
            {asked.note}
          </p>
        )}
        {parts.length === 0 && !students && (
          <Notice tone="info">{say("supervising.comeBack", { isClosed: asked !== null && !isOpen })}</Notice>
        )}
      </div>
      {students && <OwnStudents kind={kind} students={students} />}
      <OwnProjects page={page} send={send} isAsked={parts.includes("projects")} />
      <LimitForm page={page} send={send} isAsked={parts.includes("limit")} />
      {applicants &&
        (parts.includes("ranking") && applicants.total > 0 ? (
          <RankingForm page={page} send={send} applicants={applicants} />
        ) : (
          <SeenApplicants kind={kind} applicants={applicants} />
        ))}
    </main>
  );
}
