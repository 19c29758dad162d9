import type { MetadataRoute } from "next";
import type { Wording } from "@/lib/wording/wording";
import small from "./icon-192.png";
import large from "./icon-512.png";
import maskable from "./icon-maskable.png";

/**
 * The same for everyone in a language, so it holds no token. With no `start_url`, an app starts at the address that it
 * was added from, # and all. That is the only way in on an iPhone, where the app shares no storage with Safari.
 */
export const manifestOf = (startsAtPage: boolean, { say, language }: Wording): MetadataRoute.Manifest => ({
  name: say("phone.app.name"),
  short_name: say("phone.app.name"),
  ...(!startsAtPage && { id: "/me", start_url: "/me" }),
  lang: language,
  scope: "/me",
  display: "standalone",
  background_color: "#f7f8f7",
  theme_color: "#0b6e5a",
  icons: [
    { src: small.src, sizes: "192x192", type: "image/png" },
    { src: large.src, sizes: "512x512", type: "image/png" },
    { src: maskable.src, sizes: "512x512", type: "image/png", purpose: "maskable" },
  ],
});
