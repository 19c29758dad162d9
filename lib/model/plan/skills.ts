interface Skilled {
  skills: readonly string[];
}

export const fold = (skill: string): string => skill.toLowerCase();

/** The skills of which a job's entry asks for one: for `cs|maths`, either, or a skill that is spelt so. */
export const alternativesIn = (entry: string): string[] =>
  entry.includes("|") ? [entry, ...entry.split("|").map((skill) => skill.trim())].filter(Boolean) : [entry];

/** A test of whether this worker has every skill that a job asks for. Letter case does not count. */
export function qualifies(worker: Skilled): (job: Skilled) => boolean {
  let held: Set<string> | undefined;
  const isHeld = (skill: string): boolean => (held ??= new Set(worker.skills.map(fold))).has(fold(skill));
  const isMet = (entry: string): boolean =>
    isHeld(entry) || (entry.includes("|") && alternativesIn(entry).some(isHeld));
  return ({ skills }) => skills.length === 0 || skills.every(isMet);
}

/** A test of whether any of the workers has a skill. */
export function skillsHeldBy(workers: readonly Skilled[]): (skill: string) => boolean {
  const anyoneCanDo = qualifies({ skills: workers.flatMap(({ skills }) => skills) });
  return (skill) => anyoneCanDo({ skills: [skill] });
}

/** A test of whether any of the jobs asks for a skill, if only as one of several that would do. */
export const skillsAskedBy = (jobs: readonly Skilled[]): ((skill: string) => boolean) =>
  skillsHeldBy(jobs.map(({ skills }) => ({ skills: skills.flatMap(alternativesIn) })));

/** The entries of the job's skills that the worker does not meet. */
export function missingFor(worker: Skilled, job: Skilled): string[] {
  const canDo = qualifies(worker);
  return job.skills.filter((entry) => !canDo({ skills: [entry] }));
}
