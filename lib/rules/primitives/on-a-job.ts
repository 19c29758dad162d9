/** The shapes that look only at who is on one job. */
import { holds } from "./diaries";
import type { Finding, Reader } from "./finding";
import type { Cover, Escort, Together } from "./primitive";

type Found = Pick<Finding, "side" | "units" | "worker">;

/** `judge` is given the job's workers whom the rule picks, and all of them. */
function readerOf<Of extends Cover | Escort | Together>(
  isMonotone: boolean,
  judge: (primitive: Of, picked: number[], all: number[], isTimed: boolean) => Found[],
): Reader<Of> {
  function findingsOn(primitive: Of, job: number, all: number[], day: number): Finding[] {
    const picked = all.filter((worker) => holds(primitive.workers, worker));
    const isTimed = !Number.isNaN(day);
    const place = { primitive, spot: job, job, workers: picked, ...(isTimed && { first: day, last: day }) };
    return judge(primitive, picked, all, isTimed).map((found) => ({ ...place, ...found }));
  }
  return {
    holdsFor: () => "job",
    reads: ({ jobs }, job) => holds(jobs, job),
    isMonotone: () => isMonotone,
    findings: (primitive, { on, duties }, job) => findingsOn(primitive, job, on[job], duties[job].day),
    added(primitive, { on, duties }, worker, job) {
      const [before, after] = [on[job], [...on[job], worker]].map((all) =>
        findingsOn(primitive, job, all, duties[job].day).filter(({ side }) => side === "over"),
      );
      return after.filter((now) => !before.some((was) => was.worker === now.worker && was.units >= now.units));
    },
  };
}

export const COVER = readerOf<Cover>(true, ({ least, most }, { length }, all, isTimed) => {
  if (length > most) return [{ side: "over", units: length - most }];
  return length < least && (isTimed || all.length > 0) ? [{ side: "short", units: least - length }] : [];
});

export const ESCORT = readerOf<Escort>(false, ({ escorts }, picked, all) =>
  picked
    .filter((worker) => !all.some((other) => other !== worker && escorts[other]))
    .map((worker) => ({ side: "over", units: 1, worker })),
);

export const TOGETHER = readerOf<Together>(false, ({ workers }, { length }) =>
  length > 0 && length < workers.length ? [{ side: "over", units: 1 }] : [],
);
