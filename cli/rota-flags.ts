/** The flags that say what a rota's grid is for. */
import type { Command } from "commander";
import type { RotaAnswers, RotaQuestion } from "../lib/files/common/rota-answers";
import { fact, type Fact } from "../lib/wording/fact";

export interface RotaFlags {
  use?: string[];
}

export function addRotaFlags(command: Command): void {
  void command;
}

export const rotaAnswersIn = ({ use }: RotaFlags): RotaAnswers | undefined => use && { uses: use };

/** Names the flags that answer. */
export const rotaAdvice = ({ about }: RotaQuestion): Fact => fact("text", { text: about });
