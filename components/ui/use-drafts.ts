import { useEffect, useId, useRef, useState } from "react";
import type { ExpectedValues } from "@/lib/base/expected-values";
import type { Reply } from "@/lib/web/reply";
import { listOf } from "@/lib/wording/words";
import { setDraft, tellDropped } from "./unsaved";
import { useAction } from "./use-action";

/** Text by field name. */
export type Texts = Record<string, string>;

interface Fields {
  /** What the server holds. */
  values: Partial<Texts>;
  send: (texts: Texts, expected: ExpectedValues) => Promise<Reply<unknown>>;
  /** What a message calls the field. */
  labelOf: (name: string) => string;
  focus: (name: string) => void;
  /** Puts the server's message in the screen's words. */
  reword: (message: string) => string;
}

interface State {
  typed: Texts;
  /** What another editor's change has pushed out of its field, until the user says which should stand. */
  displaced: Texts;
  error: string;
}

export interface Drafts extends State {
  type: (name: string, text: string) => void;
  save: () => void;
  discard: () => void;
  /** Saves the displaced text over the other editor's. */
  insist: () => void;
  tell: (texts: Texts) => string;
}

const CLEAN: State = { typed: {}, displaced: {}, error: "" };

const isEmpty = (texts: Texts): boolean => Object.keys(texts).length === 0;

const without = (texts: Texts, isGone: (name: string) => boolean): Texts =>
  Object.fromEntries(Object.entries(texts).filter(([name]) => !isGone(name)));

/** Fields that are saved together as they are left. What is typed in them is saved, or the user is told. */
export function useDrafts(fields: Fields): Drafts {
  const id = useId();
  const { run } = useAction();
  const [shown, show] = useState(CLEAN);
  // Replies, Assign and leaving the page all need the latest, which a pending action keeps from being rendered.
  const live = useRef({
    fields,
    state: CLEAN,
    expected: {} as ExpectedValues,
    sending: null as Texts | null,
    isGone: false,
  });
  useEffect(() => void (live.current.fields = fields));
  useEffect(() => {
    const own = live.current;
    own.isGone = false;
    return () => {
      own.isGone = true;
      setDraft(id, null);
      // What is on its way is told of when its reply comes.
      const unsent = without(own.state.typed, (name) => own.state.typed[name] === own.sending?.[name]);
      const dropped = { ...own.state.displaced, ...unsent };
      if (!isEmpty(dropped)) tellDropped(tellTexts(dropped, own.fields), own.state.error);
    };
  }, [id]);

  const update = (change: (state: State) => Partial<State>): void => {
    const next = (state: State): State => {
      const changed = { ...state, ...change(state) };
      return isEmpty(changed.typed) && isEmpty(changed.displaced) ? CLEAN : changed;
    };
    const own = live.current;
    own.state = next(own.state);
    show(next);
    const unsaved = { ...own.state.displaced, ...own.state.typed };
    const remedy = isEmpty(own.state.displaced)
      ? "Correct it, or press Escape in it to take it back."
      : "Someone else changed it too. Choose which should stand.";
    const draft = {
      tell: () => `${tellTexts(unsaved, own.fields)} could not be saved. ${remedy}`,
      save,
      focus: () => own.fields.focus(Object.keys(unsaved)[0]),
    };
    setDraft(id, isEmpty(unsaved) ? null : draft);
  };

  const save = (): void => {
    const own = live.current;
    // Text that was typed back to what it was needs no saving, unless something else has been sent since.
    const isAsBefore = (name: string): boolean => own.expected[name].every((text) => text === own.state.typed[name]);
    const sent = without(own.state.typed, isAsBefore);
    const unchanged = Object.keys(own.state.typed).filter(isAsBefore);
    if (unchanged.length > 0) update(({ typed }) => ({ typed: without(typed, (name) => unchanged.includes(name)) }));
    if (isEmpty(sent) || JSON.stringify(sent) === JSON.stringify(own.sending)) return;
    for (const [name, text] of Object.entries(sent)) own.expected[name] = [...own.expected[name], text];
    const expected = Object.fromEntries(Object.keys(sent).map((name) => [name, own.expected[name]]));
    own.sending = sent;
    const settle = (): void => void (own.sending === sent && (own.sending = null));
    run(() => own.fields.send(sent, expected), {
      // A refused draft holds Assign itself, for just as long as it is not put right.
      stopsAssign: (reply) => own.isGone && !reply.ok,
      done() {
        settle();
        if (own.isGone) return;
        update(({ typed, displaced, error }) => ({
          typed: without(typed, (name) => typed[name] === sent[name]),
          error: isEmpty(displaced) ? "" : error,
        }));
      },
      failed(message, isConflict) {
        settle();
        const error = own.fields.reword(message);
        if (own.isGone) tellDropped(tellTexts(sent, own.fields), error);
        else if (!isConflict) update(() => ({ error }));
        else {
          const displaced = { ...own.state.displaced, ...own.state.typed };
          update(() => ({ typed: {}, displaced, error }));
        }
      },
    });
  };

  const type = (name: string, text: string): void => {
    const own = live.current;
    // A save that has been answered but not yet rendered still shows as typed, and its text still counts as seen.
    if (!(name in own.state.typed) && !(name in shown.typed)) own.expected[name] = [fields.values[name] ?? ""];
    update(({ typed, displaced }) => ({
      typed: { ...typed, [name]: text },
      displaced: without(displaced, (other) => other === name),
    }));
  };

  return {
    ...shown,
    type,
    save,
    discard: () => update(() => CLEAN),
    insist() {
      for (const [name, text] of Object.entries(live.current.state.displaced)) type(name, text);
      save();
    },
    tell: (texts) => tellTexts(texts, fields),
  };
}

const tellTexts = (texts: Texts, { labelOf }: Fields): string =>
  listOf(Object.entries(texts).map(([name, text]) => `${text ? `“${text}”` : "an empty cell"} in ${labelOf(name)}`));
