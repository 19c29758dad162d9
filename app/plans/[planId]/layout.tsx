import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PlanHeader } from "@/components/plan/plan-header";
import { loadOverview } from "@/lib/web/page";

type Props = LayoutProps<"/plans/[planId]">;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await loadOverview((await params).planId)).name };
}

export default async function PlanLayout({ params, children }: Props): Promise<ReactNode> {
  return (
    <>
      <PlanHeader plan={await loadOverview((await params).planId)} />
      <div className="mt-6">{children}</div>
    </>
  );
}
