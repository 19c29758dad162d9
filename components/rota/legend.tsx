import type { ReactNode } from "react";
import { LEAVE_CODE, type Board } from "@/lib/model/board/board";
import { GRAVITIES } from "@/lib/model/result/week-marks";
import { GRAVITY } from "../result/gravity";
import { kindsOn } from "./cover";
import { AWAY } from "./time-away";

interface Props {
  board: Board;
  /** Puts a code in the chosen cell, for someone with no keyboard. */
  onCode?: (code: string) => void;
}

/** What the board's codes, patterns and marks mean. */
export function Legend({ board, onCode }: Props): ReactNode {
  const { kinds, people, team, shifts } = board;
  const flags = [...[team, ...people].flatMap((row) => Object.values(row.flags)), ...shifts.map(({ flag }) => flag)];
  const isAway = (kind: string): boolean =>
    people.some(({ off }) => Object.values(off).some((day) => day?.some((each) => each.kind === kind)));
  const item = (name: string, sign: ReactNode, look: object, code?: string): ReactNode => {
    const face = (
      <>
        <b {...look} className="code">
          {sign}
        </b>{" "}
        <bdi>{name}</bdi>
      </>
    );
    return (
      <li key={`${name} ${code}`}>
        {onCode && code !== undefined ? (
          <button type="button" onMouseDown={(event) => event.preventDefault()} onClick={() => onCode(code)}>
            {face}
          </button>
        ) : (
          face
        )}
      </li>
    );
  };
  return (
    <ul aria-label="Key" className="rota-key">
      {kindsOn(board).map((at) =>
        item(kinds[at].name, kinds[at].code, { "data-tone": kinds[at].tone }, kinds[at].code),
      )}
      {(onCode ?? isAway("leave")) && item(AWAY.leave.name, LEAVE_CODE, { "data-away": "leave" }, LEAVE_CODE)}
      {onCode && item("Clear", "Del", {}, "")}
      {(["sick", "off"] as const)
        .filter(isAway)
        .map((kind) => item(AWAY[kind].name, AWAY[kind].sign, { "data-away": kind }))}
      {people.some(({ drafted }) => drafted.length > 0) &&
        item(board.hasPublished ? "Not published" : "Just changed", null, { "data-drafted": true })}
      {people.some(({ removed }) => removed.length > 0) && item("Removed", kinds[0].code, { "data-removed": true })}
      {GRAVITIES.filter((gravity) => flags.some((flag) => flag?.gravity === gravity)).map((gravity) => {
        const { Icon, name } = GRAVITY[gravity];
        return (
          <li key={gravity} data-gravity={gravity}>
            <Icon className="size-3.5 text-(--gravity)" /> {name}
          </li>
        );
      })}
      {onCode && (
        <li className="ml-auto print:hidden!">
          Choose a cell, then type or press a code. Drag a shift, or press it for options.
        </li>
      )}
    </ul>
  );
}
