import { MOUSE_BUTTONS } from "../page/codes.ts";
import type { GameFocus } from "../page/game-focus.ts";
import type { DeviceSink } from "./sink.ts";
import { WheelSteps } from "./wheel.ts";

/** By `MouseEvent.button`, those with which the browser would scroll or leave the page. */
const BROWSER_BUTTONS = new Map([
  [1, "MouseMiddle"],
  [3, "MouseBack"],
  [4, "MouseForward"],
]);

/**
 * Only presses that begin on the canvas count, so a click on a control never reaches the game.
 * One beside a menu counts if it is still held after the pause.
 */
export function listenToMouse(
  canvas: HTMLCanvasElement,
  focus: GameFocus,
  sink: DeviceSink,
  takesFinger: boolean,
  signal: AbortSignal,
): void {
  let buttons = 0;
  const steps = new WheelSteps();

  // A second button fires no pointerdown of its own, so every event compares the whole set.
  const setButtons = (now: number, down: "press" | "hold" = "press"): void => {
    for (const [bit, code] of MOUSE_BUTTONS.entries()) {
      if (((now ^ buttons) >> bit) & 1) sink[(now >> bit) & 1 ? down : "release"](code);
    }
    buttons = now;
  };
  const onPointer = (event: PointerEvent): void => {
    const isFinger = event.pointerType === "touch";
    if (isFinger && !(takesFinger && event.isPrimary && event.target === canvas)) return;
    const box = canvas.getBoundingClientRect();
    sink.point(
      { x: event.clientX - box.left, y: event.clientY - box.top },
      isFinger ? "touch" : "keyboard",
    );
    const { target } = event;
    const besideMenu =
      target instanceof Element && target.matches(".bv-modal") && focus.root.contains(target);
    const begins = event.type === "pointerdown" && (target === canvas || besideMenu);
    if (begins) {
      setButtons(0);
      if (!besideMenu) canvas.setPointerCapture(event.pointerId);
    }
    // A drag that began elsewhere presses nothing as it passes over the canvas.
    if (begins || buttons !== 0) setButtons(event.buttons, besideMenu ? "hold" : "press");
  };
  const onWheel = (event: WheelEvent): void => {
    // The mode is read first, since Firefox otherwise gives a wheel's lines as pixels.
    const { deltaMode, deltaX, deltaY, timeStamp } = event;
    const code = deltaY < 0 ? "WheelUp" : "WheelDown";
    if (deltaY === 0 || event.ctrlKey || !sink.binds(code) || !focus.held) return;
    event.preventDefault();
    if (Math.abs(deltaX) > Math.abs(deltaY)) return;
    for (let left = steps.count({ deltaMode, deltaY, timeStamp }); left > 0; left--) {
      sink.press(code);
      sink.release(code);
    }
  };
  const keepFromBrowser = (event: MouseEvent): void => {
    if (sink.binds(BROWSER_BUTTONS.get(event.button) ?? "")) event.preventDefault();
  };

  for (const type of ["pointerdown", "pointermove", "pointerup"] as const)
    window.addEventListener(type, onPointer, { signal });
  window.addEventListener("pointercancel", () => setButtons(0), { signal });
  for (const type of ["mousedown", "mouseup", "auxclick"] as const)
    focus.root.addEventListener(type, keepFromBrowser, { signal });
  canvas.addEventListener("wheel", onWheel, { signal, passive: false });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault(), { signal });
}
