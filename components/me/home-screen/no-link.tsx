import { useEffect, useState, type ReactNode } from "react";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { useWording } from "../../ui/use-wording";
import { Loading } from "../loading";
import { NotWhole } from "../private-page";
import { keptLink, openLink } from "./kept-link";

/** The address has no token, as when an installed app starts. */
export function NoLink(): ReactNode {
  const [kept] = useState(keptLink);
  useEffect(() => void (kept && openLink(kept)), [kept]);
  if (kept) return <Loading />;
  return (
    <NotWhole>
      <PasteLink />
    </NotWhole>
  );
}

/** An installed app has no address bar. */
export function PasteLink(): ReactNode {
  const { say } = useWording();
  const [text, setText] = useState("");
  const [isWrong, setWrong] = useState(false);
  return (
    <form
      className="space-y-3"
      onSubmit={(event) => {
        event.preventDefault();
        const token = /#([\w-]{32})/.exec(text.split(`${location.host}/me`)[1] ?? "")?.[1];
        setWrong(!token);
        if (token) openLink(token);
      }}
    >
      <label className="block space-y-1">
        <span className="font-medium">{say("phone.paste")}</span>
        <input
          className="input w-full"
          inputMode="url"
          autoComplete="off"
          spellCheck={false}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      {isWrong && <Notice tone="error">{say("phone.paste.wrong")}</Notice>}
      <Button type="submit" variant="primary" className="w-full">
        {say("phone.paste.open")}
      </Button>
    </form>
  );
}
