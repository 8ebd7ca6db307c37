import {
  decoderOver,
  encode,
  type SharedTexts,
  sharedToText,
} from "../../engine/history/encoding.ts";
import { isRecord, messageOf } from "../../engine/values/bad-value.ts";
import { equal } from "../../engine/values/data.ts";
import { acceptAs, type Fields, toField, type ValueOf } from "../../engine/world/field-type.ts";

export interface StoredOptions<F extends Fields> {
  /** Tells it from the game's other records, and names it in notices: "settings", say. */
  readonly name: string;
  /** A whole number from 1. Raise it when a field is renamed, removed or changes its type. */
  readonly version: number;
  /** Defaults and types, as for a component. A field that is added later takes its default. */
  readonly fields: F;
  /** By version: from what that version stored to what the next one stores. */
  readonly migrations?: Readonly<Record<number, (old: Fields) => Fields>>;
}

/** A small record that outlasts the page, such as settings or scores. */
export interface Stored<T> {
  readonly value: T;
  /** Changes some fields. If they cannot be stored, they still hold until the page closes. */
  set(changes: Partial<T>): void;
}

class NewerVersion extends Error {}

function decode<F extends Fields>(
  text: string,
  { version, fields, migrations = {} }: StoredOptions<F>,
): ValueOf<F> {
  const file: unknown = JSON.parse(text.replace(/^\uFEFF/, ""));
  if (!isRecord(file) || typeof file.version !== "number" || !isRecord(file.value))
    throw new Error("it has no version");
  if (file.version > version) throw new NewerVersion();
  let value = (file.exact ? decoderOver(file.shared)(file.exact) : file.value) as Fields;
  for (let from = file.version; from !== version; from++) {
    if (!migrations[from]) throw new Error(`nothing upgrades version ${from}`);
    value = migrations[from](value);
  }
  // Where Infinity was stored without `exact`, it is null. The rest of the record is still good.
  const isLost = ([name, each]: [string, unknown]): boolean =>
    each === null &&
    Object.hasOwn(fields, name) &&
    typeof toField(fields[name]).initial === "number";
  const kept = Object.entries(value).filter((entry) => !isLost(entry));
  return acceptAs("value", toField(fields), Object.fromEntries(kept));
}

/** A value that JSON would alter, by holding Infinity, -0 or a grid, is also written as a save would. */
function toText(version: number, value: unknown): string {
  const text = JSON.stringify({ version, value });
  if (equal(JSON.parse(text).value, value)) return text;
  const shared: SharedTexts = new Map();
  return `${text.slice(0, -1)},"exact":${encode(value, shared)},"shared":${sharedToText(shared)}}`;
}

/** Reads a record from `localStorage`. Whatever goes wrong gives a notice and the defaults. */
export function openStored<F extends Fields>(
  gameId: string,
  options: StoredOptions<F>,
  notify: (text: string) => void,
): Stored<ValueOf<F>> {
  const { name, version } = options;
  const key = `${gameId}.${name}`;
  const type = toField(options.fields);
  let value = acceptAs(name, type, {});
  /** What the storage held when it was last read or written, to see what another tab has done since. */
  let known: string | null = null;
  let writable = true;
  let warned = false;

  const refresh = (): void => {
    const text = localStorage.getItem(key);
    if (text === known || text === null) return;
    known = text;
    try {
      value = decode(text, options);
    } catch (error) {
      writable = !(error instanceof NewerVersion);
      notify(
        writable
          ? `Your ${name} could not be read (${messageOf(error)}), so the defaults are in use.`
          : `Your ${name} come from a newer version of the game. They are left as they are, and the defaults are in use.`,
      );
      // Kept aside, since the next change overwrites it.
      if (writable) localStorage.setItem(`${key}.unreadable`, text);
    }
  };
  const attempt = (use: () => void): void => {
    try {
      use();
    } catch (error) {
      const full = error instanceof DOMException && error.name === "QuotaExceededError";
      if (!warned)
        notify(
          `The browser's storage is ${full ? "full" : "blocked"}, so your ${name} last only until this page closes.`,
        );
      warned = true;
    }
  };

  attempt(refresh);
  return {
    get value() {
      return value;
    },
    set(changes) {
      attempt(refresh);
      value = acceptAs(name, type, Object.assign({}, value, changes));
      const text = toText(version, value);
      if (!writable) return;
      attempt(() => {
        localStorage.setItem(key, text);
        known = text;
      });
    },
  };
}
