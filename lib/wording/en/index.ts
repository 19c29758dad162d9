/**
 * The English catalogue: an ICU message for each code. Saved results and the activity log hold codes, so a code that
 * has been stored keeps its name and its params for good. Its words may change.
 */
import { ACCOUNTS } from "./accounts-en";
import { ACTIVITY } from "./activity-en";
import { CHANGES } from "./changes-en";
import { COUNTING } from "./counting-en";
import { FIELDS } from "./fields-en";
import { FILES } from "./files-en";
import { OPERATING } from "./operating-en";
import { OUTCOMES } from "./outcomes-en";
import { PLANS } from "./plans-en";
import { REQUESTS } from "./requests-en";
import { RESULTS } from "./results-en";
import { RULES } from "./rules-en";
import { SCORES } from "./scores-en";
import { RULE_TABLE_WORDS } from "./rule-tables-en";
import { SHORTFALLS } from "./shortfalls-en";
import { RULES_SCREEN } from "./rules-screen-en";
import { STANDINGS } from "./standings-en";
import { STABLE } from "./stable-en";
import { RANKINGS } from "./rankings-en";
import { COLUMNS } from "./columns-en";
import { SUPERVISORS } from "./supervisors-en";
import { SESSIONS } from "./sessions-en";
import { ROUNDS } from "./rounds-en";
import { NAMES } from "./names-en";
import { OPENING } from "./opening-en";
import { ROTA_GRID } from "./rota-grid-en";
import { HOURS } from "./hours-en";
import { PHONE } from "./phone-en";
import { SIGN_UP } from "./sign-up-en";
import { NEXT_MONTH } from "./next-month-en";
import { BOARD } from "./board-en";
import { TABLES } from "./tables-en";
import { LETTERS } from "./letters-en";
import { OWN_PAGES } from "./own-pages-en";
import { SUPERVISING } from "./supervising-en";
import { TIMES } from "./times-en";

export const CATALOGUE = {
  /** Text that is not Allot's to word: a list of other facts, or what another program said. */
  text: "{text}",
  ...ACCOUNTS,
  ...ACTIVITY,
  ...CHANGES,
  ...COUNTING,
  ...FIELDS,
  ...FILES,
  ...OPERATING,
  ...OUTCOMES,
  ...PLANS,
  ...REQUESTS,
  ...RESULTS,
  ...RULES,
  ...SCORES,
  ...RULE_TABLE_WORDS,
  ...SHORTFALLS,
  ...RULES_SCREEN,
  ...STANDINGS,
  ...STABLE,
  ...RANKINGS,
  ...COLUMNS,
  ...SUPERVISORS,
  ...SESSIONS,
  ...ROUNDS,
  ...NAMES,
  ...OPENING,
  ...ROTA_GRID,
  ...HOURS,
  ...PHONE,
  ...SIGN_UP,
  ...NEXT_MONTH,
  ...BOARD,
  ...TABLES,
  ...LETTERS,
  ...OWN_PAGES,
  ...SUPERVISING,
  ...TIMES,
} as const;

export type Code = keyof typeof CATALOGUE;
