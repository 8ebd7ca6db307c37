import { withDeadZone } from "../../engine/input/latch.ts";
import type { Vec } from "../../engine/math/vec.ts";
import type { DeviceSink } from "./sink.ts";

/** In the order of the standard mapping. */
const BUTTONS = "A B X Y LB RB LT RT Back Start LS RS Up Down Left Right"
  .split(" ")
  .map((name) => `Pad${name}`);
const STICKS = ["LeftStick", "RightStick"] as const;
const DEAD_ZONE = 0.2;
/** A stick must move this far to take over from the mouse, so that a worn one's drift does not. */
const NUDGE = 0.1;
const REST: Vec = { x: 0, y: 0 };

const isTilted = ({ x, y }: Vec): boolean => x !== 0 || y !== 0;

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => pad?.connected === true);
  } catch {
    // A permissions policy, or a page that is not secure, makes the call throw.
    return [];
  }
}

/** Gamepads have no events for their buttons, so they are read each frame. All that are plugged in act as one. */
export class Gamepads {
  readonly #sink: DeviceSink;
  readonly #down = new Set<string>();
  /** Where each tilted stick was when it last counted as in use. */
  readonly #tilted = new Map<string, Vec>();
  /** The parts of pads with an unknown layout that have been seen at rest. */
  readonly #rested = new Set<string>();
  readonly #onUnknownLayout: () => void;
  #told = false;

  /** `onUnknownLayout` is called once, when a pad without the standard mapping is first used. */
  constructor(sink: DeviceSink, onUnknownLayout: () => void) {
    this.#onUnknownLayout = onUnknownLayout;
    this.#sink = sink;
  }

  isDown(code: string): boolean {
    return this.#down.has(code);
  }

  /** Returns whether any is plugged in. While the game is not `listening`, all are taken to be at rest. */
  poll(listening: boolean): boolean {
    const connected = connectedPads();
    const pads = listening ? connected : [];
    for (const [index, code] of BUTTONS.entries()) {
      const down = pads.some((pad) =>
        this.#counts(pad, code, pad.buttons[index]?.pressed === true),
      );
      if (down === this.#down.has(code)) continue;
      if (down) {
        this.#down.add(code);
        this.#sink.use("gamepad");
        this.#sink.press(code);
      } else {
        this.#down.delete(code);
        this.#sink.release(code);
      }
    }
    for (const [index, stick] of STICKS.entries()) {
      const tilt = pads.flatMap((pad) => {
        // Past the first two, an unknown pad's axes may be triggers, which rest at one end.
        if (index > 0 && pad.mapping !== "standard") return [];
        const [x = 0, y = 0] = pad.axes.slice(index * 2);
        const to = withDeadZone({ x, y }, DEAD_ZONE);
        return this.#counts(pad, stick, isTilted(to)) ? [to] : [];
      })[0];
      const last = this.#tilted.get(stick);
      if (tilt && (!last || Math.hypot(tilt.x - last.x, tilt.y - last.y) > NUDGE)) {
        this.#tilted.set(stick, tilt);
        this.#sink.use("gamepad");
      }
      // A stick at rest is reported once, so that it does not overrule the touch screen's.
      if (tilt || this.#tilted.delete(stick)) this.#sink.tilt(stick, tilt ?? REST);
    }
    return connected.length > 0;
  }

  /** A part of an unknown pad may be a pedal or a switch that is always on, so it must have rested first. */
  #counts(pad: Gamepad, part: string, active: boolean): boolean {
    if (pad.mapping === "standard") return active;
    const key = `${pad.index} ${pad.id} ${part}`;
    if (!active) this.#rested.add(key);
    if (!active || !this.#rested.has(key)) return false;
    if (!this.#told) this.#onUnknownLayout();
    this.#told = true;
    return true;
  }
}
