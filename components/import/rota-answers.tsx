import type { ReactNode } from "react";
import type { SheetPreview } from "@/lib/files/common/mapping";
import type { RotaAnswers, RotaQuestion } from "@/lib/files/common/rota-answers";

/** The answers to a question about a rota's grid. `onAnswer` takes the whole of what has been said. */
export function RotaAnswerForm(_: {
  question: RotaQuestion;
  said: RotaAnswers;
  onAnswer: (said: RotaAnswers) => void;
}): ReactNode {
  return null;
}

/** What has been said of a rota's grid, to change it. */
export function RotaControls(_: {
  sheet: SheetPreview;
  said: RotaAnswers;
  onAnswer: (said: RotaAnswers) => void;
}): ReactNode {
  return null;
}
