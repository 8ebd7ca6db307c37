import { field, required } from "../world/field.ts";
import { toField } from "../world/field-type.ts";

interface Base {
  /** Unique in its window. */
  readonly id: string;
  /** Class names for your style sheet. */
  readonly style?: string;
}

/** A control that the player works, or reads a value from. */
interface Named extends Base {
  /** What it shows, and what screen readers call it. */
  readonly text: string;
  readonly disabled?: boolean;
}

interface Decorated {
  /** A frame of the game's sheets. */
  readonly icon?: string;
  /** Shown as a key cap before the text. */
  readonly key?: string;
}

export interface SlotContent {
  /** What screen readers call the slot. */
  readonly text: string;
  /** Without an icon, a slot is empty and cannot be dragged. */
  readonly icon?: string;
  /** A few characters in its corner, such as a count. */
  readonly badge?: string;
  readonly style?: string;
}

/** A control as a game describes it. */
export type Control =
  | (Base &
      Decorated & {
        readonly kind: "label";
        readonly text: string;
        readonly role?: "text" | "heading" | "status";
      })
  | (Named & Decorated & { readonly kind: "button" })
  | (Named & { readonly kind: "toggle"; readonly value: boolean })
  | (Named & {
      readonly kind: "slider";
      readonly value: number;
      readonly min?: number;
      readonly max?: number;
      readonly step?: number;
    })
  | (Named & {
      readonly kind: "choice";
      readonly value: string;
      readonly options: readonly { readonly value: string; readonly text: string }[];
    })
  | (Named & {
      readonly kind: "textField";
      readonly value: string;
      readonly maxLength?: number;
      readonly placeholder?: string;
    })
  | (Named & { readonly kind: "progress"; readonly value: number; readonly max?: number })
  /** `value` is the index of the selected slot. */
  | (Named & {
      readonly kind: "slots";
      readonly slots: readonly SlotContent[];
      readonly columns?: number;
      readonly value?: number | null;
    })
  /** `value` is the bound code. `conflict` says what else uses it. */
  | (Named & {
      readonly kind: "binding";
      readonly value: string | null;
      readonly device?: "keyboard" | "gamepad" | "stick";
      readonly conflict?: string;
    })
  /** It keeps the last `limit` messages, also when it is replaced by another log. */
  | (Named & { readonly kind: "log"; readonly limit?: number })
  | (Base & { readonly kind: "row" | "column"; readonly children?: readonly Control[] });

const base = { id: required(""), style: "" };
const named = { ...base, text: required(""), disabled: false };
const decorated = { icon: "", key: "" };

/** Checks a control, less its children, and fills in its defaults. */
export const CONTROL = field.union({
  label: {
    ...base,
    ...decorated,
    text: required(""),
    role: field.oneOf("text", "heading", "status"),
  },
  button: { ...named, ...decorated },
  toggle: { ...named, value: required(false) },
  slider: {
    ...named,
    value: required(field.number(0)),
    min: field.number(0),
    max: field.number(100),
    step: field.number(1, { above: 0 }),
  },
  choice: {
    ...named,
    value: required(""),
    options: required(field.list({ value: required(""), text: required("") })),
  },
  textField: {
    ...named,
    value: required(""),
    maxLength: field.number(200, { min: 1, whole: true }),
    placeholder: "",
  },
  progress: { ...named, value: required(field.number(0)), max: field.number(1, { above: 0 }) },
  slots: {
    ...named,
    slots: required(field.list({ text: required(""), icon: "", badge: "", style: "" })),
    columns: field.number(4, { min: 1, whole: true }),
    value: field.optional(field.number(0, { min: 0, whole: true })),
  },
  binding: {
    ...named,
    value: field.optional(""),
    device: field.oneOf("keyboard", "gamepad", "stick"),
    conflict: "",
  },
  log: { ...named, limit: field.number(100, { min: 1, max: 10_000, whole: true }) },
  row: base,
  column: base,
});

export type CheckedControl = ReturnType<typeof CONTROL.accept>;

/** A window over the game. */
export interface WindowOptions {
  readonly id: string;
  /** What screen readers call it. A modal window shows it as its heading. */
  readonly title: string;
  /** A modal window holds the focus, and no control beneath it can be worked. */
  readonly modal?: boolean;
  /** Whether the game stands still while it is open. By default, a modal window pauses it. */
  readonly pauses?: boolean;
  /** Puts the middle of its bottom edge at this point of the screen, in CSS pixels. */
  readonly at?: { readonly x: number; readonly y: number } | null;
  readonly style?: string;
}

export const WINDOW = toField({
  ...base,
  title: required(""),
  modal: false,
  pauses: false,
  at: field.optional({ x: 0, y: 0 }),
});

export type CheckedWindow = ReturnType<typeof WINDOW.accept>;
