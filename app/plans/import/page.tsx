import type { Metadata } from "next";
import type { ReactNode } from "react";
import { TableImporter } from "@/components/import/table-importer";
import { AppShell } from "@/components/shell/app-shell";
import { BackToPlans } from "@/components/shell/back-to-plans";
import { EditorsOnly } from "@/components/ui/editors";

export const metadata: Metadata = { title: "Import" };

export default function NewImportPage(): ReactNode {
  return (
    <AppShell>
      <BackToPlans />
      <h1 className="mt-1 mb-6 text-2xl font-semibold tracking-tight">Import a new plan</h1>
      <EditorsOnly>
        <TableImporter />
      </EditorsOnly>
    </AppShell>
  );
}
