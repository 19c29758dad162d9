import type { Metadata } from "next";

export const metadata: Metadata = { title: "API tokens" };

export { TokensScreen as default } from "@/components/team/tokens-screen";
