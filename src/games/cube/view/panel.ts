import type { Control } from "byvalue";
import type { Desk } from "../rules/game.ts";
import { FACES } from "../rules/geometry.ts";
import { movesToText } from "../rules/notation.ts";
import { COLORS } from "./colors.ts";

/** What the panel shows beside the cube itself. */
export interface PanelState {
  readonly paint: number;
  readonly typed: string;
  readonly status: string;
  readonly failed: boolean;
  readonly playing: boolean;
  readonly progress: number | undefined;
}

const FACE_NAMES = ["Up", "Right", "Front", "Down", "Left", "Back"];

const button = (id: string, text: string, disabled = false, style = ""): Control => ({
  kind: "button",
  id,
  text,
  disabled,
  style,
});
const row = (id: string, style: string, children: readonly Control[]): Control => ({
  kind: "row",
  id,
  style,
  children,
});

/** Each sticker carries its colour's initial, so that no colour has to be told from another by eye. */
const swatch = (letter: string, text: string): { text: string; badge: string; style: string } => ({
  text,
  badge: COLORS[letter].name[0].toUpperCase(),
  style: `sticker-${letter}`,
});

export function panel(
  { stickers, answer, step }: NonNullable<typeof Desk.value>,
  state: PanelState,
): Control[] {
  const faces = [...FACES].map(
    (letter, face): Control => ({
      kind: "slots",
      id: `face ${face}`,
      text: `${FACE_NAMES[face]} face`,
      style: `face face-${letter}`,
      columns: 3,
      slots: [...stickers.slice(face * 9, face * 9 + 9)].map((each, index) =>
        swatch(each, `${FACE_NAMES[face]} ${index + 1}: ${COLORS[each].name}`),
      ),
    }),
  );
  const palette: Control = {
    kind: "slots",
    id: "paint",
    text: "Colour to paint with",
    columns: 3,
    value: state.paint,
    slots: [...FACES].map((letter) => swatch(letter, `Paint with ${COLORS[letter].name}`)),
  };
  const moves = answer.map(
    (move, index): Control => ({
      kind: "label",
      id: `move ${index}`,
      text: movesToText([move]),
      style: index < step ? "done" : index === step ? "due" : "",
    }),
  );
  const working: Control[] =
    state.progress === undefined
      ? []
      : [
          {
            kind: "progress",
            id: "progress",
            text: "Solving…",
            value: state.progress,
            style: "bv-grow",
          },
        ];
  return [
    row("net", "net", [
      ...faces,
      {
        kind: "column",
        id: "palette",
        style: "palette",
        children: [
          { kind: "label", id: "paint name", role: "heading", text: "Paint with" },
          palette,
        ],
      },
    ]),
    row(
      "turns",
      "turns",
      ["", "'"].flatMap((prime) =>
        [...FACES].map((face) => button(`turn ${face}${prime}`, face + prime)),
      ),
    ),
    row("entry", "entry", [
      {
        kind: "textField",
        id: "typed",
        text: "Type",
        value: state.typed,
        maxLength: 2000,
        placeholder: "Moves, or 54 stickers",
        style: "bv-grow",
      },
      button("apply", "Apply", state.typed.trim() === ""),
    ]),
    row("main", "bv-spread", [
      button("scramble", "Scramble"),
      button("reset", "Reset"),
      button("solve", "Solve", state.progress !== undefined, "bv-primary bv-first"),
      button("leave", "Gallery"),
    ]),
    {
      kind: "label",
      id: "status",
      role: "status",
      text: state.status,
      style: state.failed ? "status failed" : "status",
    },
    row("answer", "answer", [...working, ...moves]),
    row("steps", "bv-spread", [
      button("back", "Back", step === 0),
      button("play", state.playing ? "Pause" : "Play", step === answer.length),
      button("next", "Next", step === answer.length),
    ]),
  ];
}
