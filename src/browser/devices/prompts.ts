import { type Actions, SIDES } from "../../engine/input/actions.ts";
import { type Bindings, codesOf } from "../../engine/input/bindings.ts";
import { nameOfCode } from "../page/codes.ts";
import type { Device } from "./sink.ts";
import type { TouchOptions } from "./touch.ts";

export interface Equipment {
  readonly actions: Actions;
  readonly bindings: Bindings;
  readonly device: Device;
  readonly touch: TouchOptions | undefined;
}

/** What to press for an action, or "" if nothing is bound. */
export function promptFor(action: string, { actions, bindings, device, touch }: Equipment): string {
  const stick = codesOf(bindings, `${action}.stick`, "stick")[0];
  if (device !== "keyboard" && stick) return nameOfCode(stick);
  if (device === "touch")
    return touch?.buttons?.find((button) => button.action === action)?.text ?? "";
  const names =
    actions[action]?.kind === "direction"
      ? [0, 2, 1, 3].map((side) => `${action}.${SIDES[side]}`)
      : [action];
  const keys = names.flatMap((name) => codesOf(bindings, name, device).slice(0, 1).map(nameOfCode));
  return keys.join(keys.length === 4 && keys.every((key) => key.length === 1) ? "" : " ");
}
