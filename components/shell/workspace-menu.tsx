"use client";

import { ChevronDown, Users } from "lucide-react";
import type { ReactNode } from "react";
import { switchWorkspace } from "@/lib/features/team/actions";
import type { Workspace } from "@/lib/features/team/team";
import { Button } from "../ui/button";
import { Menu } from "../ui/menu";
import { useAction } from "../ui/use-action";
import { startOver } from "./start-over";
import { useWorkspaceId, useWorkspacePath } from "./workspace";

const PAGES = [
  { label: "Team", href: "/team" },
  { label: "Activity", href: "/activity" },
  { label: "API tokens", href: "/tokens" },
  { label: "Account", href: "/account" },
];

export function WorkspaceMenu({ workspaces }: { workspaces: Workspace[] }): ReactNode {
  const current = useWorkspaceId();
  const pathTo = useWorkspacePath();
  const pages = PAGES.map(({ label, href }) => ({ label, href: pathTo(href) }));
  const { run, pending } = useAction();
  const name = workspaces.find(({ id }) => id === current)?.name;
  const others = workspaces
    .filter(({ id }) => id !== current)
    .map(({ id, name }) => ({
      id,
      label: `Switch to ${name}`,
      onSelect: () => run(() => switchWorkspace({ workspaceId: id }), { done: () => startOver() }),
    }));
  return (
    <Menu items={[...pages, ...others]}>
      <Button variant="quiet" pending={pending} aria-label={`Workspace: ${name}`}>
        <Users /> <span className="max-w-48 truncate max-sm:hidden">{name}</span> <ChevronDown />
      </Button>
    </Menu>
  );
}
