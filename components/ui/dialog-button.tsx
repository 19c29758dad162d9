"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import { Button } from "./button";
import { Dialog } from "./dialog";

interface Props extends Omit<ComponentProps<typeof Button>, "title"> {
  title: string;
  lead?: string;
  /** The dialog's content, which is made anew each time that it opens. */
  render: (close: () => void) => ReactNode;
}

export function DialogButton({ title, lead, render, ...button }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button {...button} onClick={() => setOpen(true)} />
      {isOpen && (
        <Dialog title={title} lead={lead} onClose={close}>
          {render(close)}
        </Dialog>
      )}
    </>
  );
}
