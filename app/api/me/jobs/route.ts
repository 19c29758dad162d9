import { listOffers } from "@/lib/store/answers";
import { linkRoute } from "@/lib/web/link-route";
import { pageRequestOf } from "@/lib/web/query";

export const GET = linkRoute((pass, { url }) =>
  listOffers(pass, pageRequestOf(Object.fromEntries(new URL(url).searchParams))),
);
