import type { ReactNode } from "react";
import { TableImporter } from "@/components/import/table-importer";
import { EditorsOnly } from "@/components/ui/editors";
import { Section } from "@/components/ui/section";
import { loadOverview } from "@/lib/features/plans/load-overview";

export default async function ImportPage({ params }: PageProps<"/plans/[planId]/import">): Promise<ReactNode> {
  const plan = await loadOverview((await params).planId);
  return (
    <Section title="Import into this plan" lead="You see what would change before anything is saved.">
      <EditorsOnly>
        <TableImporter planId={plan.id} />
      </EditorsOnly>
    </Section>
  );
}
