import type { ReactNode } from "react";
import { hasRole } from "@/lib/base/roles";
import { listWorkspaces } from "@/lib/features/team/team";
import { load, loadAccess } from "@/lib/web/page";
import { Badge } from "../ui/badge";
import { Rights } from "../ui/editors";
import { Logo } from "../ui/logo";
import { SignOutButton } from "./sign-out-button";
import { WorkspaceLink, WorkspaceProvider } from "./workspace";
import { WorkspaceMenu } from "./workspace-menu";

/**
 * The frame of every page for someone who is signed in. Only a plan may have it as a layout: a layout outlasts a
 * navigation, and would then name one workspace above the content of another.
 */
export async function AppShell({ children }: { children: ReactNode }): Promise<ReactNode> {
  const access = await loadAccess();
  const mayEdit = hasRole(access, "editor");
  const workspaces = await load(listWorkspaces);
  return (
    <WorkspaceProvider key={access.workspaceId} id={access.workspaceId} isOneOfSeveral={workspaces.length > 1}>
      <Rights mayEdit={mayEdit}>
        <header className="border-b bg-surface print:hidden">
          <div className="mx-auto flex h-14 max-w-6xl items-center gap-1 px-4 sm:gap-3 sm:px-6">
            <WorkspaceLink href="/plans" aria-label="Allot: your plans" className="mr-auto shrink-0 rounded-lg">
              <Logo />
            </WorkspaceLink>
            <span className="hidden truncate text-muted md:block">{access.email}</span>
            {!mayEdit && <Badge>View only</Badge>}
            <WorkspaceMenu workspaces={workspaces} />
            <SignOutButton />
          </div>
        </header>
        <main className="mx-auto max-w-6xl px-4 pt-6 pb-20 sm:px-6 sm:pt-8">{children}</main>
      </Rights>
    </WorkspaceProvider>
  );
}
