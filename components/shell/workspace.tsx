"use client";

import Link from "next/link";
import { createContext, use, type ComponentProps, type ReactNode } from "react";
import { WORKSPACE_PARAMETER } from "@/lib/auth/headers";

interface PageWorkspace {
  id: string;
  /** Whether the user has others, so that links must say which is meant. */
  isOneOfSeveral: boolean;
}

const Current = createContext<PageWorkspace>({ id: "", isOneOfSeveral: false });

export function WorkspaceProvider({ children, ...workspace }: PageWorkspace & { children: ReactNode }): ReactNode {
  return <Current value={workspace}>{children}</Current>;
}

/** The workspace that the page shows, which is the one that its actions must name. */
export const useWorkspaceId = (): string => use(Current).id;

/** Makes the address of a page such as `/team` in the workspace that this page shows. */
export function useWorkspacePath(): (path: string) => string {
  const { id, isOneOfSeveral } = use(Current);
  return (path) => (isOneOfSeveral ? `${path}?${WORKSPACE_PARAMETER}=${id}` : path);
}

export function WorkspaceLink({ href, ...link }: ComponentProps<typeof Link> & { href: string }): ReactNode {
  return <Link {...link} href={useWorkspacePath()(href)} />;
}
