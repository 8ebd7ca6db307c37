/** Where a device sends its buttons, by code. */
export interface ButtonSink {
  binds(code: string): boolean;
  press(code: string): void;
  release(code: string): void;
  releaseAll(): void;
}

export function listenToKeyboard(sink: ButtonSink, signal: AbortSignal): void {
  const onDown = (event: KeyboardEvent): void => {
    // Ctrl+R and the like are the browser's, unless the game itself binds that modifier.
    const modifier = event.ctrlKey ? "Control" : event.altKey ? "Alt" : undefined;
    const shortcut =
      event.metaKey ||
      (modifier && !sink.binds(`${modifier}Left`) && !sink.binds(`${modifier}Right`));
    if (shortcut || !sink.binds(event.code)) return;
    event.preventDefault();
    if (!event.repeat) sink.press(event.code);
  };
  const onUp = (event: KeyboardEvent): void => {
    // macOS swallows the key-ups of all that was released while Meta was down.
    if (event.key === "Meta") sink.releaseAll();
    else sink.release(event.code);
  };
  window.addEventListener("keydown", onDown, { signal });
  window.addEventListener("keyup", onUp, { signal });
  window.addEventListener("blur", () => sink.releaseAll(), { signal });
  document.addEventListener("visibilitychange", () => sink.releaseAll(), { signal });
}
