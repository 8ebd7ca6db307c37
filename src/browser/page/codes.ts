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

/** What the US layout prints on the keys whose codes are words. */
const MARKS =
  "Slash / Period . Comma , Quote ' Semicolon ; Backslash \\ BracketLeft [ BracketRight ]".split(
    " ",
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
    (MARKS.includes(code) ? MARKS[MARKS.indexOf(code) + 1] : undefined) ??
    code.replace(/^(Key|Digit|Pad)/, "").replace(/(?<=[a-z])(?=[A-Z\d])/g, " ")
  );
}
