/** One entry says what an endpoint takes and gives. Requests are checked by it, and the OpenAPI document is made from it. */
import { z } from "zod";
import type { Access } from "../base/access";
import { InputError } from "../base/errors";
import type { Page } from "../base/paging";
import type { WordedProblem } from "../files/common/problems";
import type { InputFile } from "../files/open/grid";
import type { Export } from "../files/write/export";
import type { Fact } from "../wording/fact";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

interface Call<Query, Body> {
  params: Record<string, string>;
  query: Query;
  body: Body;
  files: InputFile[];
  /** The caller has gone. */
  signal: AbortSignal;
}

interface Definition<Query extends z.ZodObject, Body extends z.ZodType, Answer extends z.ZodType> {
  id: string;
  method: Method;
  /** Below /api/v1, with {names} for its parameters. */
  path: string;
  summary: string;
  query?: Query;
  body?: Body;
  /** The body is then a form of `files`, with `body` as the JSON of its part `options`. */
  isUpload?: boolean;
  /** With neither of these, the answer is 204. */
  answer?: Answer;
  formats?: readonly Export["format"][];
  handle(
    access: Access,
    call: Call<z.output<Query>, z.output<Body>>,
  ): Promise<unknown extends z.input<Answer> ? unknown : z.input<Answer>>;
}

export type Endpoint = Definition<z.ZodObject, z.ZodType, z.ZodType>;

export const endpoint = <Query extends z.ZodObject, Body extends z.ZodType, Answer extends z.ZodType>(
  definition: Definition<Query, Body, Answer>,
): Endpoint => definition as Endpoint;

/** Input that was read, and has faults at known places. */
export class ProblemsError extends InputError {
  constructor(
    told: Fact,
    readonly problems: WordedProblem[],
  ) {
    super(told);
  }
}

export const pagingSchema = z.strictObject({
  page: z.coerce.number().int().min(1).default(1),
  size: z.coerce.number().int().min(1).max(1000).default(100),
});

export const pageSchema = <Item extends z.ZodType>(item: Item): z.ZodType<Page<z.output<Item>>, Page<z.input<Item>>> =>
  z.object({ items: item.array(), page: z.int(), size: z.int(), total: z.int() });

/** A screen shows the last page for one past the end. A program that reads until a page is empty needs an empty one. */
export const asAsked = <Item>(found: Page<Item>, page: number): Page<Item> =>
  found.page === page ? found : { ...found, page, items: [] };
