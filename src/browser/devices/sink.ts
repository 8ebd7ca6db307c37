import type { Stick } from "../../engine/input/actions.ts";
import type { Vec } from "../../engine/math/vec.ts";

export type Device = "keyboard" | "gamepad" | "touch";

/** Where the devices send what happens to them. */
export interface DeviceSink {
  /** Notes that the player is using this device. */
  use(device: Device): void;
  /** Whether the game has a use for this code, so that the browser should leave it alone. */
  binds(code: string): boolean;
  /** Returns whether the press was used. */
  press(code: string): boolean;
  /** Notes a press that went to a menu. If it is still held when the pause ends, the game gets it. */
  hold(code: string): void;
  release(code: string): void;
  releaseAll(): void;
  tilt(stick: Stick, to: Vec): void;
  /** The mouse is here, in CSS pixels. */
  point(at: Vec): void;
}
