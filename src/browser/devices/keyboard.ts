import { isTyping } from "../page/dom.ts";
import type { DeviceSink } from "./sink.ts";

/** A menu's keys that do not close it as they go down, and so may be meant for the play that follows. */
const LINGERING = /^(Arrow|Space$)/;

/** `takenByControls` gets each key first, and says whether it was the controls'. */
export function listenToKeyboard(
  sink: DeviceSink,
  hasFocus: () => boolean,
  takenByControls: (event: KeyboardEvent) => boolean,
  signal: AbortSignal,
): void {
  const onDown = (event: KeyboardEvent): void => {
    if (!hasFocus()) return;
    // A phone's own keyboard is no reason to take the touch controls away.
    if (!isTyping(event.target)) sink.use("keyboard");
    const taken = takenByControls(event);
    if (isTyping(event.target)) return;
    if (taken && !event.repeat && LINGERING.test(event.code)) sink.hold(event.code);
    if (taken) return;
    // Ctrl+R and the like are the browser's, unless the game itself binds that modifier.
    const modifier = event.ctrlKey ? "Control" : event.altKey ? "Alt" : undefined;
    if (
      event.metaKey ||
      (modifier && !sink.binds(`${modifier}Left`) && !sink.binds(`${modifier}Right`))
    )
      return;
    if (event.repeat ? sink.binds(event.code) : sink.press(event.code)) event.preventDefault();
  };
  const onUp = (event: KeyboardEvent): void => {
    // macOS swallows the key-ups of all that was released while Meta was down.
    if (event.key === "Meta") sink.releaseAll();
    else sink.release(event.code);
  };
  window.addEventListener("keydown", onDown, { signal });
  window.addEventListener("keyup", onUp, { signal });
}
