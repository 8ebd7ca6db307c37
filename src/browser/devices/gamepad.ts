import { withDeadZone } from "../../engine/input/latch.ts";
import type { Vec } from "../../engine/math/vec.ts";
import type { DeviceSink, Source } from "./sink.ts";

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

function connectedPads(): Map<Source, Gamepad> {
  const pads = new Map<Source, Gamepad>();
  try {
    for (const [slot, pad] of navigator.getGamepads().entries())
      if (pad?.connected) pads.set(`pad ${slot}`, pad);
  } catch {
    // A permissions policy, or a page that is not secure, makes the call throw.
  }
  return pads;
}

/** What was last reported of one gamepad. */
interface Reported {
  readonly down: Set<string>;
  /** Where each tilted stick was when it last counted as in use. */
  readonly tilted: Map<string, Vec>;
}

/** Gamepads have no events for their buttons, so they are read each frame. */
export class Gamepads {
  /** Those that were plugged in at the last poll. */
  sources: readonly Source[] = [];
  readonly #sink: DeviceSink;
  readonly #reported = new Map<Source, Reported>();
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
    return [...this.#reported.values()].some(({ down }) => down.has(code));
  }

  /** Returns whether any is plugged in. While the game is not `listening`, all are taken to be at rest. */
  poll(listening: boolean): boolean {
    const pads = connectedPads();
    for (const source of new Set([...pads.keys(), ...this.sources]))
      this.#read(source, listening ? pads.get(source) : undefined);
    this.sources = [...pads.keys()];
    return pads.size > 0;
  }

  #read(source: Source, pad: Gamepad | undefined): void {
    const sink = this.#sink;
    const { down, tilted } = this.#reported.get(source) ?? { down: new Set(), tilted: new Map() };
    this.#reported.set(source, { down, tilted });
    for (const [index, code] of BUTTONS.entries()) {
      const isDown = !!pad && this.#counts(pad, code, pad.buttons[index]?.pressed === true);
      if (isDown === down.has(code)) continue;
      if (isDown) {
        down.add(code);
        sink.use("gamepad", source);
        sink.press(code, source);
      } else {
        down.delete(code);
        sink.release(code, source);
      }
    }
    for (const [index, stick] of STICKS.entries()) {
      // Past the first two, an unknown pad's axes may be triggers, which rest at one end.
      const isKnown = pad && (index === 0 || pad.mapping === "standard");
      const [x = 0, y = 0] = isKnown ? pad.axes.slice(index * 2) : [];
      const to = withDeadZone({ x, y }, DEAD_ZONE);
      const tilt = isKnown && this.#counts(pad, stick, isTilted(to)) ? to : undefined;
      const last = tilted.get(stick);
      if (tilt && (!last || Math.hypot(tilt.x - last.x, tilt.y - last.y) > NUDGE)) {
        tilted.set(stick, tilt);
        sink.use("gamepad", source);
      }
      // A stick at rest is reported once, so that it does not overrule the touch screen's.
      if (tilt || tilted.delete(stick)) sink.tilt(stick, tilt ?? REST, source);
    }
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
