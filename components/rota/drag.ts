/** Dragging by mouse, pen or finger. It listens on the window, since the board may be drawn anew under the hand. */

interface Handlers {
  start: () => void;
  over: (element: Element | null) => void;
  /** With null where it was cancelled. */
  end: (element: Element | null) => void;
}

/** A finger that moves sooner than this is scrolling. */
const HOLD_MILLISECONDS = 250;
const SLACK = { mouse: 4, touch: 10 };
const EDGE = { width: 20, step: 12 };

/** The page must not scroll under a finger that drags. */
export function holdStill(event: TouchEvent): void {
  if (document.documentElement.hasAttribute("data-dragging")) event.preventDefault();
}

function scrollNear(x: number, y: number): void {
  const scroller = document.querySelector(".rota-scroller");
  if (!scroller) return;
  const { left, right, top, bottom } = scroller.getBoundingClientRect();
  const push = (at: number, from: number, to: number): number =>
    EDGE.step * (Number(at > to - EDGE.width) - Number(at < from + EDGE.width));
  scroller.scrollBy(push(x, left, right), push(y, top, Math.min(bottom, innerHeight)));
}

export function followPointer(down: PointerEvent, { start, over, end }: Handlers): void {
  const isTouch = down.pointerType === "touch";
  const stop = new AbortController();
  const options = { signal: stop.signal };
  const root = document.documentElement;
  const ghost = (down.target as Element).closest("[data-label]")?.cloneNode(true) as HTMLElement;
  let { clientX: x, clientY: y } = down;
  let frame: number | undefined;
  const under = (): Element | null => document.elementFromPoint(x, y);
  const follow = (): void => {
    ghost.style.translate = `${x + 8}px ${y - (isTouch ? 48 : -8)}px`;
    over(under());
    if (!under()?.closest("[data-drag-bar]")) scrollNear(x, y);
    frame = requestAnimationFrame(follow);
  };
  const begin = (): void => {
    for (const name of ["data-spot", "data-label", "role", "tabindex", "aria-label"]) ghost.removeAttribute(name);
    ghost.setAttribute("aria-hidden", "true");
    ghost.classList.add("rota-ghost");
    document.body.append(ghost);
    root.setAttribute("data-dragging", "");
    start();
    follow();
  };
  const timer = isTouch ? setTimeout(begin, HOLD_MILLISECONDS) : undefined;
  const finish = (isDropped: boolean): void => {
    clearTimeout(timer);
    stop.abort();
    if (frame === undefined) return;
    cancelAnimationFrame(frame);
    ghost.remove();
    root.removeAttribute("data-dragging");
    // The click that ends a drag is no press.
    addEventListener("click", (event) => event.stopPropagation(), { capture: true, signal: AbortSignal.timeout(0) });
    end(isDropped ? under() : null);
  };
  const move = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    ({ clientX: x, clientY: y } = event);
    if (frame !== undefined || Math.hypot(x - down.clientX, y - down.clientY) < SLACK[isTouch ? "touch" : "mouse"])
      return;
    if (isTouch) finish(false);
    else begin();
  };
  addEventListener("pointermove", move, options);
  addEventListener("pointerup", () => finish(true), options);
  addEventListener("pointercancel", () => finish(false), options);
  addEventListener("keydown", ({ key }) => key === "Escape" && finish(false), options);
  addEventListener("contextmenu", (event) => event.preventDefault(), options);
}
