import type { SupervisorPage } from "@/lib/features/supervisors/supervisor-page";
import type { SupervisorAnswer } from "@/lib/model/plan/consultation-forms";
import type { Reply } from "@/lib/web/reply";

/** Saves a part of the answer. After a save or a conflict, the page is as the server has it. */
export type Send = (answer: SupervisorAnswer) => Promise<Reply<SupervisorPage>>;

export interface PartProps {
  page: SupervisorPage;
  send: Send;
}
