import type { DeviceSink } from "./sink.ts";

/** In the order of their bits in `PointerEvent.buttons`. */
export const MOUSE_BUTTONS = [
  "MouseLeft",
  "MouseRight",
  "MouseMiddle",
  "MouseBack",
  "MouseForward",
];
/** A touchpad sends a stream of small wheel events. One notch is taken from each such stretch. */
const WHEEL_REST_MS = 120;

/** Only presses that begin on the canvas count, so a click on a control never reaches the game. */
export function listenToMouse(
  canvas: HTMLCanvasElement,
  sink: DeviceSink,
  signal: AbortSignal,
): void {
  let buttons = 0;
  let lastNotchMs = -Infinity;

  // A second button fires no pointerdown of its own, so every event compares the whole set.
  const setButtons = (now: number): void => {
    for (const [bit, code] of MOUSE_BUTTONS.entries()) {
      if (((now ^ buttons) >> bit) & 1) sink[(now >> bit) & 1 ? "press" : "release"](code);
    }
    buttons = now;
  };
  const onPointer = (event: PointerEvent): void => {
    if (event.pointerType === "touch") return;
    const box = canvas.getBoundingClientRect();
    sink.point({ x: event.clientX - box.left, y: event.clientY - box.top });
    const begins = event.type === "pointerdown" && event.target === canvas;
    if (begins) {
      setButtons(0);
      canvas.setPointerCapture(event.pointerId);
    }
    // A drag that began elsewhere presses nothing as it passes over the canvas.
    if (begins || buttons !== 0) setButtons(event.buttons);
  };
  const onWheel = (event: WheelEvent): void => {
    const code = event.deltaY < 0 ? "WheelUp" : "WheelDown";
    if (event.deltaY === 0 || event.ctrlKey || !sink.binds(code)) return;
    event.preventDefault();
    if (event.timeStamp - lastNotchMs < WHEEL_REST_MS) return;
    lastNotchMs = event.timeStamp;
    sink.press(code);
    sink.release(code);
  };

  for (const type of ["pointerdown", "pointermove", "pointerup"] as const)
    window.addEventListener(type, onPointer, { signal });
  window.addEventListener("pointercancel", () => setButtons(0), { signal });
  canvas.addEventListener("wheel", onWheel, { signal, passive: false });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault(), { signal });
}
