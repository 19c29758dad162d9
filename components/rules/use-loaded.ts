import { useEffect, useState } from "react";
import type { Reply } from "@/lib/web/reply";
import { UNANSWERED } from "../ui/use-action";

/** What an action that only reads answers for this input. Undefined until it has. */
export function useLoaded<Input, Data>(
  read: (input: Input) => Promise<Reply<Data>>,
  input: Input,
): Reply<Data> | undefined {
  const text = JSON.stringify(input);
  const [loaded, setLoaded] = useState<{ text: string; reply: Reply<Data> }>();
  useEffect(() => {
    void read(JSON.parse(text) as Input)
      .catch(() => UNANSWERED)
      .then((reply) => setLoaded({ text, reply }));
  }, [read, text]);
  return loaded?.text === text ? loaded.reply : undefined;
}
