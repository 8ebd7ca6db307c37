import type { Stick } from "../../engine/input/actions.ts";
import { directCode, withDeadZone } from "../../engine/input/latch.ts";
import type { Vec } from "../../engine/math/vec.ts";
import { element } from "../page/dom.ts";
import type { DeviceSink } from "./sink.ts";

/** What shows on a touch screen. `Button` is the name of one of the game's buttons. */
export interface TouchOptions<Button extends string = string> {
  /** Each stick has its half of the screen. Pushed far, it also holds the button that it `presses`. */
  readonly leftStick?: { readonly presses?: Button };
  readonly rightStick?: { readonly presses?: Button };
  /** Has a finger on the picture work as the mouse: it moves the pointer and holds `MouseLeft`. A stick's half is the stick's. */
  readonly pointer?: boolean;
  /** Each gets the class name `bv-touch-ACTION`, by which a style sheet can place it. */
  readonly buttons?: readonly { readonly action: Button; readonly text: string }[];
}

/** How far a thumb moves, in CSS pixels, to push a stick all the way. */
const THROW = 48;
const DEAD_ZONE = 0.15;
const PRESSING_TILT = 0.5;

interface Hold {
  begin(at: Vec): void;
  move?(at: Vec): void;
  end(): void;
}

/** Follows the first finger on an element until it lifts. */
function follow(target: HTMLElement, hold: Hold): void {
  let finger: number | undefined;
  target.addEventListener("pointerdown", (event) => {
    if (finger !== undefined) return;
    finger = event.pointerId;
    target.setPointerCapture(finger);
    target.classList.add("bv-held");
    hold.begin({ x: event.clientX, y: event.clientY });
  });
  target.addEventListener("pointermove", (event) => {
    if (event.pointerId === finger) hold.move?.({ x: event.clientX, y: event.clientY });
  });
  for (const type of ["pointerup", "pointercancel", "lostpointercapture"] as const) {
    target.addEventListener(type, (event) => {
      if (event.pointerId !== finger) return;
      finger = undefined;
      target.classList.remove("bv-held");
      hold.end();
    });
  }
}

/** A stick that takes its centre from wherever the thumb comes down. */
function stickZone(sink: DeviceSink, stick: Stick, presses: string | undefined): HTMLElement {
  const knob = element("div", "bv-knob");
  const base = element("div", "bv-stick", knob);
  const zone = element("div", `bv-zone bv-${stick}`, base);
  let centre: Vec = { x: 0, y: 0 };
  let pressing = false;
  const tilt = (to: Vec): void => {
    knob.style.translate = `${to.x * THROW}px ${to.y * THROW}px`;
    sink.tilt(stick, to);
    if (!presses || pressing === Math.hypot(to.x, to.y) > PRESSING_TILT) return;
    pressing = !pressing;
    sink[pressing ? "press" : "release"](directCode(presses));
  };
  follow(zone, {
    begin(at) {
      centre = at;
      const box = zone.getBoundingClientRect();
      Object.assign(base.style, { left: `${at.x - box.left}px`, top: `${at.y - box.top}px` });
    },
    move: ({ x, y }) =>
      tilt(withDeadZone({ x: (x - centre.x) / THROW, y: (y - centre.y) / THROW }, DEAD_ZONE)),
    end() {
      tilt({ x: 0, y: 0 });
      Object.assign(base.style, { left: "", top: "" });
    },
  });
  return zone;
}

export function touchControls(
  sink: DeviceSink,
  { leftStick, rightStick, buttons = [] }: TouchOptions,
): HTMLElement {
  const layer = Object.assign(element("section", "bv-touch"), { ariaLabel: "Touch controls" });
  if (leftStick) layer.append(stickZone(sink, "LeftStick", leftStick.presses));
  if (rightStick) layer.append(stickZone(sink, "RightStick", rightStick.presses));
  const bar = layer.appendChild(element("div", "bv-touch-buttons"));
  for (const { action, text } of buttons) {
    const button = bar.appendChild(element("button", `bv-touch-${action}`, text));
    follow(button, {
      begin: () => sink.press(directCode(action)),
      end: () => sink.release(directCode(action)),
    });
    // The tap must not go on as a click on whatever the press has just opened beneath the finger.
    button.addEventListener("touchend", (event) => event.preventDefault());
  }
  return layer;
}
