import { nearest, warnOnce } from "../values/slips.ts";

const each = (prefix: string, names: string): string[] =>
  names.split(/\s+/).map((name) => prefix + name);

const DIGITS = "0 1 2 3 4 5 6 7 8 9";

/** The codes that a game is likely to bind, and so the ones worth suggesting. */
const USUAL = [
  ...each("Key", "A B C D E F G H I J K L M N O P Q R S T U V W X Y Z"),
  ...each("Digit", DIGITS),
  ...each("Numpad", `${DIGITS} Add Subtract Multiply Divide Decimal Enter`),
  ...each("Arrow", "Up Down Left Right"),
  ...each("Mouse", "Left Right Middle Back Forward"),
  ...each("Wheel", "Up Down"),
  ...each("Pad", "A B X Y LB RB LT RT Back Start LS RS Up Down Left Right"),
  ...["Shift", "Control", "Alt", "Meta"].flatMap((name) => each(name, "Left Right")),
  ...each(
    "",
    `Space Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown CapsLock ContextMenu
    Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period Slash`,
  ),
];

/** The rest of the values that `KeyboardEvent.code` has. */
const RARE =
  /^(F\d\d?|Lang\d|(Numpad|Intl|Browser|Launch|Media|AudioVolume|Volume|OS)[A-Z]\w+|(Num|Scroll|Fn)Lock|Fn|Pause|PrintScreen|Help|(Non)?Convert|KanaMode|Hiragana|Katakana|Eject|Power|Sleep|WakeUp|Hyper|Super|Turbo|Abort|Resume|Suspend|Again|Copy|Cut|Find|Open|Paste|Props|Select|Undo|Unidentified)$/;

/** What people and other engines call a key, in lower case. */
const HABITS = new Map(
  Object.entries({
    Space: [" ", "spacebar"],
    Escape: ["esc"],
    Enter: ["return"],
    Delete: ["del"],
    ControlLeft: ["ctrl"],
    MetaLeft: ["cmd", "command"],
    MouseLeft: ["click", "leftclick", "lmb", "mouse0", "mouse1", "leftmouse"],
    MouseRight: ["rightclick", "rmb", "mouse2", "rightmouse"],
    Backquote: ["`"],
    Minus: ["-"],
    Equal: ["=", "+"],
    BracketLeft: ["["],
    BracketRight: ["]"],
    Backslash: ["\\"],
    Semicolon: [";"],
    Quote: ["'"],
    Comma: [","],
    Period: ["."],
    Slash: ["/"],
  }).flatMap(([code, words]) => words.map((word) => [word, code] as const)),
);

function meantBy(code: string): string | undefined {
  if (RARE.test(code.toUpperCase())) return code.toUpperCase();
  const word = code.toLowerCase().replace(/(?<=\w)[\s_-]+|\s+(?=\w)/g, "");
  const forms = ["", "key", "digit", "arrow", "pad"].map((prefix) => prefix + word);
  for (const form of [...forms, `${word}left`]) {
    const found = HABITS.get(form) ?? USUAL.find((usual) => usual.toLowerCase() === form);
    if (found) return found;
  }
  return nearest(word, USUAL);
}

/** Names each code that no device sends. */
export function warnOfDeadCodes(place: string, codes: readonly string[]): void {
  for (const code of codes) {
    if (USUAL.includes(code) || RARE.test(code)) continue;
    const meant = meantBy(code);
    const advice = code.endsWith("Stick")
      ? 'A stick is bound as the "stick" of a direction.'
      : meant
        ? `Did you mean "${meant}"?`
        : 'A key is named by its KeyboardEvent.code, such as "KeyW", "Space" or "ArrowLeft".';
    warnOnce(`${place} has ${JSON.stringify(code)}, which no device sends. ${advice}`);
  }
}
