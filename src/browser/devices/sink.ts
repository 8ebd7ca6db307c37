import type { Stick } from "../../engine/input/actions.ts";
import type { Vec } from "../../engine/math/vec.ts";

export type Device = "keyboard" | "gamepad" | "touch";

/** What one player can have: the keyboard with the mouse and the touch screen, a share of the keyboard, or a gamepad. */
export type Source = "keys" | `share ${number}` | `pad ${number}`;

/** Where the devices send what happens to them. Only gamepads name their source. */
export interface DeviceSink {
  /** Notes that the player is using this device. */
  use(device: Device, source?: Source): void;
  /** Whether the game has a use for this code, so that the browser should leave it alone. */
  binds(code: string): boolean;
  /** Returns whether the press was used. */
  press(code: string, source?: Source): boolean;
  /** Notes a press that went to a menu. If it is still held when the pause ends, the game gets it. */
  hold(code: string): void;
  release(code: string, source?: Source): void;
  releaseAll(): void;
  tilt(stick: Stick, to: Vec, source?: Source): void;
  /** The mouse is here, in CSS pixels, or a finger that stands for it. */
  point(at: Vec, device: Device): void;
}
