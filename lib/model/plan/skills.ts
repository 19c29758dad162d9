interface Skilled {
  skills: readonly string[];
}

export const fold = (skill: string): string => skill.toLowerCase();

/** A test of whether this worker has every skill that a job asks for. Letter case does not count. */
export function qualifies(worker: Skilled): (job: Skilled) => boolean {
  let held: Set<string> | undefined;
  const isHeld = (skill: string): boolean => (held ??= new Set(worker.skills.map(fold))).has(fold(skill));
  return ({ skills }) => skills.length === 0 || skills.every(isHeld);
}

/** A test of whether any of the workers has a skill. */
export function skillsHeldBy(workers: readonly Skilled[]): (skill: string) => boolean {
  const anyoneCanDo = qualifies({ skills: workers.flatMap(({ skills }) => skills) });
  return (skill) => anyoneCanDo({ skills: [skill] });
}
