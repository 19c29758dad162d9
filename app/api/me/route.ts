import { answerSchema } from "@/lib/plan/collection-forms";
import { getOwnPage, saveAnswer } from "@/lib/store/answers";
import { readJson } from "@/lib/web/body";
import { linkRoute } from "@/lib/web/link-route";

export const GET = linkRoute(getOwnPage);

export const PUT = linkRoute(async (pass, request) => saveAnswer(pass, answerSchema.parse(await readJson(request, 1))));
