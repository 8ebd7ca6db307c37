import { BadValue, expectValue, isRecord, oneOfRule } from "../values/bad-value.ts";
import { equal } from "../values/data.ts";
import { acceptAs } from "../world/field-type.ts";
import { type CheckedControl, type CheckedWindow, CONTROL, type Control } from "./control.ts";

export interface Message {
  /** Counts up from 1 in each log. */
  readonly number: number;
  readonly text: string;
  /** A CSS colour, or "" for the theme's own. */
  readonly color: string;
}

/** A control in its window. It is replaced, never changed, so identity says whether it has. */
export interface Entry {
  readonly control: CheckedControl;
  /** The row or column that it is in. */
  readonly parent: string | null;
  readonly messages: readonly Message[];
}

/** In order: each row or column is followed by all that is in it. */
export type Entries = ReadonlyMap<string, Entry>;

export interface ControlWindow {
  /** The same until the window is closed. */
  readonly opening: symbol;
  readonly options: CheckedWindow;
  readonly entries: Entries;
}

const MOST_DEPTH = 32;

/** The compiler lets `key: undefined` stand for no key, so it does here too. */
function withoutUnset(given: Control): object {
  if (!Object.values(given).includes(undefined)) return given;
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
}

function check(given: Control): CheckedControl {
  expectValue(isRecord(given), "A control", given, "an object with a kind and an id");
  const place = `control "${given.id}"`;
  const isGroup = given.kind === "row" || given.kind === "column";
  const control = acceptAs(
    place,
    CONTROL,
    isGroup ? { kind: given.kind, id: given.id, style: given.style ?? "" } : withoutUnset(given),
  );
  if (control.kind === "slider") {
    const { value, min, max } = control;
    expectValue(value >= min && value <= max, `${place}.value`, value, `from ${min} to ${max}`);
  } else if (control.kind === "choice") {
    const values = control.options.map(({ value }) => value);
    expectValue(values.includes(control.value), `${place}.value`, control.value, oneOfRule(values));
  } else if (control.kind === "slots") {
    expectValue(
      (control.value ?? -1) < control.slots.length,
      `${place}.value`,
      control.value,
      `below ${control.slots.length}`,
    );
  }
  return control;
}

/** The controls and all in them as entries. Those that are as in `old` keep their identity. */
export function flatten(
  controls: readonly Control[],
  parent: string | null,
  old: Entries | undefined,
): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const visit = (given: Control, within: string | null, depth: number): void => {
    const control = check(given);
    if (depth > MOST_DEPTH)
      throw new BadValue(`control "${control.id}"`, `is nested more than ${MOST_DEPTH} deep`);
    if (entries.has(control.id)) throw new BadValue(`control "${control.id}"`, "is given twice");
    const before = old?.get(control.id);
    const same = before?.parent === within && equal(before.control, control);
    const messages = control.kind === "log" ? (before?.messages ?? []).slice(-control.limit) : [];
    entries.set(
      control.id,
      same ? before : Object.freeze({ control, parent: within, messages: Object.freeze(messages) }),
    );
    if (given.kind === "row" || given.kind === "column")
      for (const child of given.children ?? []) visit(child, control.id, depth + 1);
  };
  for (const control of controls) visit(control, parent, 1);
  return entries;
}

/** These controls, and all that is in them. */
function familyOf(entries: Entries, ids: Iterable<string>): Set<string> {
  const family = new Set(ids);
  for (const [id, { parent }] of entries) if (parent !== null && family.has(parent)) family.add(id);
  return family;
}

export function without(entries: Entries, id: string): Entries {
  const gone = familyOf(entries, [id]);
  return new Map([...entries].filter(([each]) => !gone.has(each)));
}

/** The entries with a control in the place of the one with its ID, or else at the end of `parent`. */
export function withControl(entries: Entries, control: Control, parent: string | null): Entries {
  const old = entries.get(control?.id);
  const within = old ? old.parent : parent;
  const kind = within === null ? "column" : entries.get(within)?.control.kind;
  expectValue(
    kind === "row" || kind === "column",
    "add: parent",
    parent,
    "a row or a column in that window",
  );
  const added = flatten([control], within, entries);
  const gone = familyOf(entries, added.keys());
  if (within !== null && gone.has(within))
    throw new BadValue(`control "${control.id}"`, "cannot hold the row or column that it is in");
  const ids = [...entries.keys()];
  const siblings = within === null ? undefined : familyOf(entries, [within]);
  const at = old
    ? ids.indexOf(control.id)
    : ids.findLastIndex((id) => siblings?.has(id) ?? true) + 1;
  const kept = (from: number, to?: number): [string, Entry][] =>
    [...entries].slice(from, to).filter(([id]) => !gone.has(id));
  return new Map([...kept(0, at), ...added, ...kept(at)]);
}

export function sameEntries(a: Entries, b: Entries): boolean {
  const others = b.values();
  return a.size === b.size && [...a.values()].every((entry) => entry === others.next().value);
}
