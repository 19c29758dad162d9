import { useEffect, useState, type ReactNode } from "react";
import { toast } from "sonner";
import { saveItem } from "@/lib/features/tables/actions";
import type { HolderAnswer, HolderQuestion } from "@/lib/features/tables/item-edits";
import { word } from "@/lib/wording/word";
import { HolderDialog } from "./holder-dialog";

type Save = (change: Parameters<typeof saveItem>[0]) => ReturnType<typeof saveItem>;

interface Asking {
  question: HolderQuestion;
  answer: (answer: HolderAnswer | null) => void;
}

const UNDECIDED = {
  ok: false,
  error:
    "Not saved, since the question was not answered. Press Enter to see it again, or Escape to take the change back.",
} as const;

/** Saves a row's cells. Where the server has a question about the change, the reply waits for the user's answer. */
export function useSaveItem(): { save: Save; dialog: ReactNode } {
  const [asking, setAsking] = useState<Asking | null>(null);
  // A row that leaves the page must not leave its save waiting.
  useEffect(() => () => asking?.answer(null), [asking]);

  const save: Save = async (change) => {
    const reply = await saveItem({ ...change, answer: "ask" });
    if (!reply.ok) return reply;
    const { question, note } = reply.data;
    if (note) toast.info(word(note), { duration: 10_000 });
    if (!question) return reply;
    const answer = await new Promise<HolderAnswer | null>((resolve) => setAsking({ question, answer: resolve }));
    setAsking(null);
    return answer ? saveItem({ ...change, answer }) : UNDECIDED;
  };
  return {
    save,
    dialog: asking && (
      <HolderDialog question={asking.question} onAnswer={asking.answer} onClose={() => asking.answer(null)} />
    ),
  };
}
