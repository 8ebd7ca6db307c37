/** In the order of their bits in `PointerEvent.buttons`. */
export const MOUSE_BUTTONS = [
  "MouseLeft",
  "MouseRight",
  "MouseMiddle",
  "MouseBack",
  "MouseForward",
];

const NAMES = new Map(
  Object.entries({
    MouseLeft: "Click",
    MouseRight: "Right click",
    MouseMiddle: "Middle click",
    WheelUp: "Wheel ↑",
    WheelDown: "Wheel ↓",
    ArrowUp: "↑",
    ArrowDown: "↓",
    ArrowLeft: "←",
    ArrowRight: "→",
    Escape: "Esc",
    PadUp: "Pad ↑",
    PadDown: "Pad ↓",
    PadLeft: "Pad ←",
    PadRight: "Pad →",
  }),
);

/** What the player's own layout prints on each key, where the browser tells. */
let printed: ReadonlyMap<string, string> | undefined;

export function learnLayout(): void {
  const { keyboard } = navigator as {
    keyboard?: { getLayoutMap?(): Promise<ReadonlyMap<string, string>> };
  };
  // It is refused in some frames. The names of the US layout then stand.
  keyboard?.getLayoutMap?.().then(
    (layout) => {
      printed = layout;
    },
    () => undefined,
  );
}

/** A code as a prompt shows it. */
export function nameOfCode(code: string): string {
  const own = code.startsWith("Digit") ? undefined : printed?.get(code)?.toUpperCase();
  return (
    NAMES.get(code) ??
    own ??
    code.replace(/^(Key|Digit|Pad)/, "").replace(/(?<=[a-z])(?=[A-Z\d])/g, " ")
  );
}
