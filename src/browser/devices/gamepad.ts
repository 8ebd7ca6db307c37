import { withDeadZone } from "../../engine/input/latch.ts";
import type { Vec } from "../../engine/math/vec.ts";
import type { DeviceSink } from "./sink.ts";

/** In the order of the standard mapping. */
const BUTTONS = "A B X Y LB RB LT RT Back Start LS RS Up Down Left Right"
  .split(" ")
  .map((name) => `Pad${name}`);
const STICKS = ["LeftStick", "RightStick"] as const;
const DEAD_ZONE = 0.2;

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
  readonly #tilted = new Set<string>();

  constructor(sink: DeviceSink) {
    this.#sink = sink;
  }

  isDown(code: string): boolean {
    return this.#down.has(code);
  }

  /** Returns whether any is plugged in. */
  poll(): boolean {
    const pads = connectedPads();
    for (const [index, code] of BUTTONS.entries()) {
      const down = pads.some((pad) => pad.buttons[index]?.pressed);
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
      const tilts = pads.map(
        ({ axes }): Vec =>
          withDeadZone({ x: axes[index * 2] ?? 0, y: axes[index * 2 + 1] ?? 0 }, DEAD_ZONE),
      );
      const tilt = tilts.find(({ x, y }) => x !== 0 || y !== 0);
      if (tilt) {
        this.#tilted.add(stick);
        this.#sink.use("gamepad");
      }
      // A stick at rest is reported once, so that it does not overrule the touch screen's.
      if (tilt || this.#tilted.delete(stick)) this.#sink.tilt(stick, tilt ?? { x: 0, y: 0 });
    }
    return pads.length > 0;
  }
}
