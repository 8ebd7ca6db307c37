import type { DeviceSink } from "./sink.ts";

export function isTyping(target: EventTarget | null): boolean {
  const takesText =
    target instanceof HTMLInputElement && !/^(checkbox|radio|range|button)$/.test(target.type);
  return (
    takesText ||
    target instanceof HTMLTextAreaElement ||
    (target instanceof HTMLElement && target.isContentEditable)
  );
}

/** `takenByControls` gets each key first, and says whether it was the controls'. */
export function listenToKeyboard(
  sink: DeviceSink,
  takenByControls: (event: KeyboardEvent) => boolean,
  signal: AbortSignal,
): void {
  const onDown = (event: KeyboardEvent): void => {
    // A phone's own keyboard is no reason to take the touch controls away.
    if (!isTyping(event.target)) sink.use("keyboard");
    if (takenByControls(event) || isTyping(event.target)) return;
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
