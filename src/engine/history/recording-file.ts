import { strFromU8, strToU8, zlibSync } from "fflate";
import { fromBase64, toBase64 } from "../formats/base64.ts";
import { inflate } from "../formats/inflate.ts";
import { TICKS_PER_SECOND } from "../scene/ticks.ts";
import { expectValue } from "../values/bad-value.ts";
import { field, required } from "../world/field.ts";
import { acceptAs, toField } from "../world/field-type.ts";
import { checkState, type StoredState } from "./draft.ts";
import { decoderOver } from "./encoding.ts";
import {
  type FileContent,
  type Header,
  MOST_HISTORY_BYTES,
  orCorrupt,
  unwrap,
  wrap,
} from "./envelope.ts";
import { checkTrack, type StoredTrack } from "./input-track.ts";

/** A recording holds this many ticks, an hour's, and then its oldest part goes. */
export const MOST_RECORDED_TICKS = 60 * 60 * TICKS_PER_SECOND;

const text = required("");
const PACKED = toField({
  shared: text,
  /** The hash after the last tick, or null if that tick threw. */
  hash: field.optional(""),
  parts: required(
    field.list({
      ticks: required(field.number(0, { min: 0, max: 2 * MOST_RECORDED_TICKS, whole: true })),
      keyFrame: text,
      input: text,
      /** By tick count: the hash at the key frame, and after each whole second. */
      hashes: required(field.dictionary("")),
    }),
  ),
});

export type Packed = ReturnType<typeof PACKED.accept>;

export function pack(json: string): string {
  return toBase64(zlibSync(strToU8(json)));
}

export function writeRecording(header: Header, packed: Packed): string {
  const parts = packed.parts.map((part) => JSON.stringify(part)).join(",\n");
  return wrap(
    "recording",
    header,
    packed,
    `"hash":${JSON.stringify(packed.hash)},\n"shared":"${packed.shared}",\n"parts":[\n${parts}]`,
  );
}

/** A key frame, and the ticks from it up to the next. */
export interface RecordedPart {
  readonly ticks: number;
  readonly state: StoredState;
  readonly input: StoredTrack;
  readonly hashes: Readonly<Record<string, string>>;
}

export interface Recording extends Header {
  readonly hash: string | null;
  readonly parts: readonly RecordedPart[];
}

/** A recording as far as it can be checked without its game. */
export function readRecording(content: FileContent, file: string): Recording {
  const {
    game,
    version,
    content: packed,
  } = unwrap("recording", content, file, ({ shared, hash, parts }) =>
    acceptAs("it", PACKED, { shared, hash, parts }),
  );
  let room = MOST_HISTORY_BYTES;
  const unpack = (base64: string): unknown => {
    const bytes = inflate(fromBase64(base64) ?? new Uint8Array(), room);
    room -= bytes.length;
    return JSON.parse(strFromU8(bytes));
  };
  return orCorrupt("recording", file, () => {
    const decode = decoderOver(unpack(packed.shared));
    const parts = packed.parts.map(({ ticks, keyFrame, input, hashes }) => ({
      ticks,
      hashes,
      state: checkState(decode(unpack(keyFrame))),
      input: checkTrack(decode(unpack(input))),
    }));
    expectValue(parts.length > 0, "its parts", parts, "one or more");
    for (const [index, { state }] of parts.slice(1).entries()) {
      const expected = parts[index].state.ticks + parts[index].ticks;
      expectValue(
        state.ticks === expected,
        `the first tick of part ${index + 1}`,
        state.ticks,
        String(expected),
      );
    }
    const ticks = parts.reduce((sum, part) => sum + part.ticks, 0);
    expectValue(
      ticks <= 2 * MOST_RECORDED_TICKS,
      "its length in ticks",
      ticks,
      `at most ${2 * MOST_RECORDED_TICKS}`,
    );
    return { game, version, hash: packed.hash, parts };
  });
}
