import { Smartphone } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { Section } from "../../ui/section";
import { useWording } from "../../ui/use-wording";
import touchIcon from "./icon-apple.png";
import { isInstalled, keepLink } from "./kept-link";

type InstallOffer = Event & { prompt(): Promise<unknown> };

/** Makes the page one that a browser can install, and offers that. */
export function HomeScreen({ token }: { token: string }): ReactNode {
  const { say, language } = useWording();
  const offer = useRef<InstallOffer>(null);
  const [showsSteps, setShowsSteps] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("beforeinstallprompt", (event) => (offer.current = event as InstallOffer), listening);
    addEventListener("appinstalled", () => keepLink(token), listening);
    return () => listening.abort();
  }, [token]);
  const add = (): void => {
    keepLink(token);
    setShowsSteps(!offer.current);
    void offer.current?.prompt();
    offer.current = null;
  };
  // Chromium wants a start address, and may send it to its maker's server. Its apps share its storage, so need no token there.
  const startsAtPage = !("onbeforeinstallprompt" in window);
  return (
    <>
      <link rel="manifest" href={`/me/app.webmanifest?language=${language}${startsAtPage ? "&start=page" : ""}`} />
      <link rel="apple-touch-icon" href={touchIcon.src} />
      <meta name="apple-mobile-web-app-capable" content="yes" />
      <meta name="apple-mobile-web-app-title" content={say("phone.app.name")} />
      {!isInstalled() && (
        <Section title={say("phone.home")} lead={say("phone.home.lead")}>
          <div className="space-y-2">
            <Button className="w-full" onClick={add}>
              <Smartphone /> {say("phone.home.add")}
            </Button>
            {showsSteps && <Notice tone="info">{say("phone.home.steps")}</Notice>}
          </div>
        </Section>
      )}
    </>
  );
}
