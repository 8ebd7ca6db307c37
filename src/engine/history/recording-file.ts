import { strFromU8, strToU8, zlibSync } from "fflate";
import { fromBase64, toBase64 } from "../formats/base64.ts";
import { inflate } from "../formats/inflate.ts";
import { TICKS_PER_SECOND } from "../scene/ticks.ts";
import { expectValue } from "../values/bad-value.ts";
import { field, required } from "../world/field.ts";
import { acceptAs, toField } from "../world/field-type.ts";
import { checkState, expectCountable, type StoredState } from "./draft.ts";
import { decoderOver } from "./encoding.ts";
import { type FileContent, type Header, orCorrupt, unwrap, wrap } from "./envelope.ts";
import { checkTrack, type StoredTrack } from "./input-track.ts";

/** A recording holds this many ticks, an hour's, and then its oldest part goes. */
export const MOST_RECORDED_TICKS = 60 * 60 * TICKS_PER_SECOND;

/** Of one piece once inflated: the longest text that a JavaScript engine could have written. */
const MOST_PIECE_BYTES = 512 * 1024 * 1024;

const text = required("");
const PACKED = toField({
  shared: text,
  /** The hash after the last tick, or null if that tick threw. */
  hash: field.optional(""),
  parts: required(
    field.list({
      ticks: required(field.number(0, { min: 0, whole: true })),
      keyFrame: text,
      input: text,
      /** By tick count: the hash at the key frame, and after each whole second. */
      hashes: required(field.dictionary("")),
    }),
  ),
});

export type Packed = ReturnType<typeof PACKED.accept>;

export function pack(json: string): string {
  const bytes = strToU8(json);
  if (bytes.length > MOST_PIECE_BYTES)
    throw new RangeError(
      `The recording would have a state of ${bytes.length} bytes, and the limit is ${MOST_PIECE_BYTES}`,
    );
  return toBase64(zlibSync(bytes));
}

export function unpackText(base64: string, mostBytes: number): string {
  return strFromU8(inflate(fromBase64(base64) ?? new Uint8Array(), mostBytes));
}

function unpack(base64: string): unknown {
  return JSON.parse(unpackText(base64, MOST_PIECE_BYTES));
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
  /** The tick count at its key frame. */
  readonly start: number;
  readonly hashes: Readonly<Record<string, string>>;
  /** Inflates and checks it. All the parts of a large game would not fit in memory at once. */
  read(): { readonly state: StoredState; readonly input: StoredTrack };
}

export interface Recording extends Header {
  readonly hash: string | null;
  readonly parts: readonly RecordedPart[];
  /** The tick count after its last tick. */
  readonly end: number;
}

/** A recording as far as it can be checked without its game. The checksum covers every part. */
export function readRecording(content: FileContent, file: string): Recording {
  const {
    game,
    version,
    content: packed,
  } = unwrap("recording", content, file, ({ shared, hash, parts }) =>
    acceptAs("it", PACKED, { shared, hash, parts }),
  );
  return orCorrupt("recording", file, () => {
    expectValue(packed.parts.length > 0, "its parts", packed.parts, "one or more");
    const decode = decoderOver(unpack(packed.shared));
    const first = checkState(decode(unpack(packed.parts[0].keyFrame)));
    let end = first.ticks;
    const parts = packed.parts.map(({ ticks, keyFrame, input, hashes }, index): RecordedPart => {
      const start = end;
      end += ticks;
      const read: RecordedPart["read"] = () => {
        const state = index === 0 ? first : checkState(decode(unpack(keyFrame)));
        expectValue(
          state.ticks === start,
          `the first tick of part ${index}`,
          state.ticks,
          `${start}`,
        );
        return { state, input: checkTrack(decode(unpack(input))) };
      };
      return { start, hashes, read: () => orCorrupt("recording", file, read) };
    });
    // A scene that the rewind skips has no key frames, so a part may be of any length. Each of its
    // seconds has a hash, though, which keeps a small file from asking for endless work.
    const seconds = parts.reduce((sum, { hashes }) => sum + Object.keys(hashes).length, 0);
    const most = 2 * MOST_RECORDED_TICKS + seconds * TICKS_PER_SECOND;
    expectValue(
      end - first.ticks <= most,
      "its length in ticks",
      end - first.ticks,
      `at most ${most}`,
    );
    expectCountable(end);
    return { game, version, hash: packed.hash, parts, end };
  });
}
