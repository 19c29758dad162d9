import type { ReactNode } from "react";

interface Props {
  demand: number;
  supply: number;
  wanted: string;
  available: string;
}

const MOST_DOTS = 16;
const STEP = 20;
const WIDTH = MOST_DOTS * STEP;

/** What is wanted above what there is: a dot each, or two bars when there are too many to count. */
export function ShortagePicture({ demand, supply, wanted, available }: Props): ReactNode {
  return (
    <div role="img" aria-label={`${wanted}, but only ${available}`} className="mt-3 flex items-stretch gap-3">
      <div className="flex w-24 shrink-0 flex-col justify-between text-xs text-muted">
        <span>{wanted}</span>
        <span>{available}</span>
      </div>
      <svg aria-hidden viewBox={`0 0 ${WIDTH} 44`} preserveAspectRatio="xMinYMid" className="h-11 min-w-0 grow">
        {demand <= MOST_DOTS ? <Dots demand={demand} supply={supply} /> : <Bars demand={demand} supply={supply} />}
      </svg>
    </div>
  );
}

type Amounts = Pick<Props, "demand" | "supply">;

function Dots({ demand, supply }: Amounts): ReactNode {
  return Array.from({ length: demand }, (_, at) => (
    <g key={at} transform={`translate(${at * STEP + 8} 0)`} strokeWidth={1.5}>
      {at < supply ? (
        <>
          <path d="M0 8V36" className="stroke-accent" />
          <circle cy={8} r={7} className="fill-accent" />
          <rect x={-6} y={30} width={12} height={12} rx={3} className="fill-accent-soft stroke-accent" />
        </>
      ) : (
        <>
          <circle cy={8} r={6.25} className="fill-warn-soft stroke-warn" />
          <rect x={-6} y={30} width={12} height={12} rx={3} strokeDasharray="2 2" className="fill-none stroke-warn" />
        </>
      )}
    </g>
  ));
}

function Bars({ demand, supply }: Amounts): ReactNode {
  // Neither part may shrink out of sight.
  const met = Math.min(Math.max((WIDTH * supply) / demand, 4), WIDTH - 8);
  return (
    <g strokeWidth={1.5}>
      <rect y={1} width={met} height={14} rx={3} className="fill-accent" />
      <rect x={met + 2} y={2} width={WIDTH - met - 3} height={12} rx={3} className="fill-warn-soft stroke-warn" />
      <rect x={1} y={30} width={met - 2} height={12} rx={3} className="fill-accent-soft stroke-accent" />
    </g>
  );
}
