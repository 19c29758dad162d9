import type { ReactNode } from "react";
import { AssignmentImporter } from "@/components/import/assignment-importer";
import { EditorsOnly } from "@/components/ui/editors";
import { Section } from "@/components/ui/section";
import { loadOverview } from "@/lib/features/plans/load-overview";

export default async function ImportAssignmentPage({
  params,
}: PageProps<"/plans/[planId]/import-assignment">): Promise<ReactNode> {
  const plan = await loadOverview((await params).planId);
  return (
    <Section
      title="Import an assignment"
      lead="An export that you edited, or last year’s. Allot checks it against this plan and shows how close it comes to the maximum."
    >
      <EditorsOnly>
        <AssignmentImporter planId={plan.id} />
      </EditorsOnly>
    </Section>
  );
}
