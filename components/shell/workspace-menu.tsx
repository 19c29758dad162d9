"use client";

import { ChevronDown, Users } from "lucide-react";
import type { ReactNode } from "react";
import { switchWorkspace } from "@/app/(workspace)/actions";
import type { Workspace } from "@/lib/store/team";
import { Button } from "../ui/button";
import { Menu } from "../ui/menu";
import { useAction } from "../ui/use-action";
import { startOver } from "./start-over";

const PAGES = [
  { label: "Team", href: "/team" },
  { label: "Activity", href: "/activity" },
  { label: "API tokens", href: "/tokens" },
  { label: "Account", href: "/account" },
];

export function WorkspaceMenu({ current, workspaces }: { current: string; workspaces: Workspace[] }): ReactNode {
  const { run, pending } = useAction();
  const name = workspaces.find(({ id }) => id === current)?.name;
  const others = workspaces
    .filter(({ id }) => id !== current)
    .map(({ id, name }) => ({
      id,
      label: `Switch to ${name}`,
      onSelect: () => run(() => switchWorkspace({ id }), { done: () => startOver() }),
    }));
  return (
    <Menu items={[...PAGES, ...others]}>
      <Button variant="quiet" pending={pending} aria-label={`Workspace: ${name}`}>
        <Users /> <span className="max-w-48 truncate max-sm:hidden">{name}</span> <ChevronDown />
      </Button>
    </Menu>
  );
}
