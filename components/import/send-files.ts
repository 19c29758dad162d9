import { useEffect, useState } from "react";
import { InputError } from "@/lib/base/errors";
import { assertFileSize, assertUploadSize } from "@/lib/model/plan/limits";
import type { Reply } from "@/lib/web/reply";

const UNSENT =
  "The files could not be sent. If one has changed since you chose it, choose it again; else check that Allot is running.";
const FAILED = "Allot met a fault of its own. Try again; if it happens again, the server's log says why.";
/** The only 5xx status whose message is meant for the user. */
const DISK_FULL = 507;

/** `onSent` gets the share that has been sent. This uses XMLHttpRequest, since `fetch` reports no upload progress. */
export async function upload<Data>(
  path: string,
  files: File[],
  options: object,
  onSent?: (share: number) => void,
  signal?: AbortSignal,
): Promise<Reply<Data>> {
  try {
    for (const { name, size } of files) assertFileSize(name, size);
    assertUploadSize(files.reduce((sum, { size }) => sum + size, 0));
    const body = new FormData();
    body.set("options", JSON.stringify(options));
    for (const file of files) body.append("files", file);
    const request = new XMLHttpRequest();
    await new Promise((resolve, reject) => {
      request.upload.onprogress = ({ loaded, total }) => onSent?.(loaded / total);
      request.onload = resolve;
      request.onerror = request.onabort = reject;
      signal?.addEventListener("abort", () => request.abort());
      request.open("POST", path);
      request.send(body);
    });
    const isFault = request.status >= 500 && request.status !== DISK_FULL;
    return isFault ? { ok: false, error: FAILED } : (JSON.parse(request.responseText) as Reply<Data>);
  } catch (error) {
    return { ok: false, error: error instanceof InputError ? error.message : UNSENT };
  }
}

/** The server's reading of the files. The last one stays on show, marked `isStale`, while the next is made. */
export function usePreview<Data>(
  path: string,
  files: File[],
  options: object,
): { reply: Reply<Data> | null; isStale: boolean; sent: number } {
  const optionsText = JSON.stringify(options);
  const [answered, setAnswered] = useState<{ files: File[]; optionsText: string; reply: Reply<Data> } | null>(null);
  const [sent, setSent] = useState(0);
  useEffect(() => {
    let isWanted = files.length > 0;
    const leaving = new AbortController();
    if (isWanted) {
      void upload<Data>(
        path,
        files,
        JSON.parse(optionsText) as object,
        (share) => isWanted && setSent(share),
        leaving.signal,
      ).then((reply) => {
        if (!isWanted) return;
        setAnswered({ files, optionsText, reply });
        setSent(0);
      });
    }
    return () => {
      isWanted = false;
      // The server then stops reading.
      leaving.abort();
    };
  }, [path, files, optionsText]);

  if (files.length === 0) return { reply: null, isStale: false, sent };
  return {
    reply: answered?.reply ?? null,
    isStale: answered?.files !== files || answered.optionsText !== optionsText,
    sent,
  };
}
