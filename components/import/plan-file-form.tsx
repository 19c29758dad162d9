"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useWorkspaceId } from "../shell/workspace";
import { Form } from "../ui/form";
import { upload } from "./send-files";

export function PlanFileForm({ files }: { files: File[] }): ReactNode {
  const workspaceId = useWorkspaceId();
  const router = useRouter();
  const open = ({ path }: { path: string }): void => {
    router.push(path);
    router.refresh();
  };
  return (
    <section aria-label="Confirm" className="card max-w-md p-5">
      <Form
        submit={() => upload<{ path: string }>("/api/imports/plan", files, { workspaceId })}
        done={open}
        label="Create plan"
      >
        <p>
          <span className="font-semibold">This is a whole plan from Allot.</span> It becomes a new plan, with its
          settings and all its results. Everyone in it gets a new private link, and nothing is published.
        </p>
      </Form>
    </section>
  );
}
