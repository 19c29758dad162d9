import { useRouter } from "next/navigation";
import { resultPath } from "@/lib/web/paths";

/** Opens the result that an action saved. Null stands for a run on the queue, which `RunPanel` then shows. */
export function useOpenResult(planId: string): (number: number | null) => void {
  const router = useRouter();
  return (number) => (number === null ? window.scrollTo({ top: 0 }) : router.push(resultPath(planId, number)));
}
