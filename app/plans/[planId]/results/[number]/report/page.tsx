import type { ReactNode } from "react";
import { ReportScreen } from "@/components/report/report-screen";

export default async function ReportPage({
  params,
}: {
  params: Promise<{ planId: string; number: string }>;
}): Promise<ReactNode> {
  const { planId, number } = await params;
  return <ReportScreen planId={planId} number={Number(number)} />;
}
