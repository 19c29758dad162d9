import { listedIn } from "./plans";

/** Lines are written with " / " between them. */
export const sheets = (files) =>
  Object.fromEntries(
    Object.entries(typeof files === "string" ? { "f.csv": files } : files).map(([name, text]) => [
      name,
      (text as string).replaceAll(" / ", "\n"),
    ]),
  );

export const pairsIn = (plan) =>
  listedIn(plan)
    .map(([worker, job, rank]) => `${worker}>${job}${rank ? `@${rank}` : ""}`)
    .join(" ");
