import type { Metadata } from "next";

export const metadata: Metadata = { title: "Team" };

export { TeamScreen as default } from "@/components/team/team-screen";
