import { useEffect, useState } from "react";
import type { Answers, Question } from "@/lib/features/assign/questions";
import type { Reply } from "@/lib/web/reply";
import { UNANSWERED } from "../ui/use-action";

/** Undefined while it is being worked out. Leaving aborts the request, which ends the work. */
export function useAnswer<Kind extends Question["kind"]>(
  planId: string,
  question: Extract<Question, { kind: Kind }> & { kind: Kind },
): Reply<Answers[Kind]> | undefined {
  return usePosted(`/api/plans/${planId}/question`, question);
}

/** As `useAnswer`, for a question that has a route of its own. */
export function usePosted<Answer>(path: string, question: object): Reply<Answer> | undefined {
  const body = JSON.stringify(question);
  const [answered, setAnswered] = useState<{ body: string; reply: Reply<Answer> }>();
  useEffect(() => {
    const leaving = new AbortController();
    void fetch(path, { method: "POST", body, signal: leaving.signal })
      .then((response) => response.json() as Promise<Reply<Answer>>)
      .catch(() => UNANSWERED)
      .then((reply) => leaving.signal.aborted || setAnswered({ body, reply }));
    return () => leaving.abort();
  }, [path, body]);
  return answered?.body === body ? answered.reply : undefined;
}
