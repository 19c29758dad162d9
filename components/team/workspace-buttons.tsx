"use client";

import type { ReactNode } from "react";
import { expectedOf } from "@/lib/base/expected-values";
import { createWorkspace, renameWorkspace } from "@/lib/features/team/actions";
import { startOver } from "../shell/start-over";
import { useWorkspaceId } from "../shell/workspace";
import { DialogButton } from "../ui/dialog-button";
import { Field } from "../ui/field";
import { Form } from "../ui/form";

export function WorkspaceButtons({ name: current }: { name: string }): ReactNode {
  const workspaceId = useWorkspaceId();
  const expected = expectedOf({ name: current });
  return (
    <>
      <DialogButton
        title="Rename workspace"
        render={(close) => (
          <Form label="Save" submit={({ name }) => renameWorkspace({ workspaceId, name, expected })} done={close}>
            <Field label="Workspace name" name="name" defaultValue={current} autoComplete="off" required />
          </Form>
        )}
      >
        Rename
      </DialogButton>
      <DialogButton
        title="New workspace"
        lead="It has plans and members of its own, with you as its owner."
        render={() => (
          <Form
            label="Create workspace"
            submit={({ name }) => createWorkspace({ workspaceId, name })}
            done={() => startOver()}
          >
            <Field label="Workspace name" name="name" autoComplete="off" required />
          </Form>
        )}
      >
        New workspace
      </DialogButton>
    </>
  );
}
