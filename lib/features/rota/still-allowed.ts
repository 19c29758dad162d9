import { pairText, type KeyPair, type Plan } from "../../model/plan/plan";
import { pinsOf } from "../../model/rota/pins";
import { Staffing } from "../../rules/staffing";
import { crowdedOut } from "./crowded-out";

/** Those that no other shift has a part in. The rest are judged on the whole rota. */
const OWN_OBSTACLES = ["skill", "off", "unlisted", "forbidden"];

/** The plan's pins, and those of the pairs that keep its limits. */
export function stillAllowed(plan: Plan, pairs: KeyPair[]): KeyPair[] {
  const pins: KeyPair[] = pinsOf(plan);
  const staffing = new Staffing(plan, pins);
  const seated = pairs.filter((pair) => {
    const [worker, job] = staffing.positionsOf(pair);
    if (worker === -1 || !staffing.isOpenTo(worker, job) || staffing.workersOf[job].has(worker)) return false;
    const isBarred = OWN_OBSTACLES.includes(staffing.obstacleTo(worker, job)?.kind ?? "");
    if (isBarred || !staffing.hasRoom(job) || !staffing.hasGroupRoom(job)) return false;
    staffing.add(worker, job);
    return true;
  });
  const crowded = new Set(crowdedOut(plan, [...pins, ...seated]).map(pairText));
  return [...pins, ...seated.filter((pair) => !crowded.has(pairText(pair)))];
}
