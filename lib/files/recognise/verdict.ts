import type { Code } from "../../wording/en";
import type { Mapping, Shape } from "../common/mapping";
import type { Column } from "./column";
import { jobColumns } from "./keys";
import type { Survey } from "./survey";

/** A shape, or the shapes that the user must choose between. `isGuess` if only the values suggest it. */
export type Verdict =
  { shape: Shape; people?: Mapping["people"]; isGuess?: boolean } | { either: Shape[]; question: Code };

/** Looks for the evidence of one shape. */
export type Test = (survey: Survey) => Verdict | false | undefined;

const isKeyColumn = ({ isExact, content }: Column): boolean => isExact && content !== "marks";

export const hasJobDetails = (survey: Survey): boolean =>
  [...jobColumns(survey).values()].some((role) => role === "capacity" || role === "minimum");

export const namedJob = (survey: Survey): Column | undefined =>
  survey.clean("job") ?? survey.all("job", "job_id", "job_name").find(isKeyColumn);

/** A header that can only be a person's, unlike "Name". */
export const namedPerson = (survey: Survey): Column | undefined =>
  survey.clean("worker") ?? survey.all("worker", "worker_id", "first_name", "last_name").find(isKeyColumn);
