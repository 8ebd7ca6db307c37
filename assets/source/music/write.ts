import { mkdir, writeFile } from "node:fs/promises";
import { createMp3Encoder, createOggEncoder } from "wasm-media-encoders";
import { LAYERS } from "./layers.ts";
import { MUSIC_RATE, mixDown } from "./mixdown.ts";

interface Encoder {
  encode(channels: Float32Array[]): Uint8Array;
  finalize(): Uint8Array;
}

/** An MP3 decodes to this many samples more than went in, so as many are left out to keep time. */
const MP3_PADDING = 1152;
const HUSH = MUSIC_RATE * 0.016;
const FADE_IN = MUSIC_RATE * 0.005;
const FADE_OUT = MUSIC_RATE * 0.04;

function encode(encoder: Encoder, samples: Float32Array): Buffer {
  // What an encoder gives is its own memory, and has to be copied before the next call.
  const pieces: Buffer[] = [];
  for (let at = 0; at < samples.length; at += MUSIC_RATE)
    pieces.push(Buffer.from(encoder.encode([samples.subarray(at, at + MUSIC_RATE)])));
  return Buffer.concat([...pieces, encoder.finalize()]);
}

/** Breathes before the first beat. A codec's errors differ at the two ends, and would meet in a click. */
function eased(samples: Float32Array): Float32Array {
  return samples.map((_, index, { length }) => {
    const at = index - HUSH;
    const share = Math.min(1, at / FADE_IN, (length - index) / FADE_OUT);
    return at < 0 ? 0 : samples[at] * Math.sin((share * Math.PI) / 2) ** 2;
  });
}

/** Writes each layer as Ogg Vorbis, which loops without a gap, and as MP3 for browsers without that. */
export async function writeMusic(folder: string): Promise<void> {
  const [ogg, mp3] = await Promise.all([createOggEncoder(), createMp3Encoder()]);
  const format = { sampleRate: MUSIC_RATE, channels: 1 } as const;
  await mkdir(folder, { recursive: true });
  for (const [name, layer] of Object.entries(LAYERS)) {
    const samples = mixDown(layer);
    const hasDrums = name === "fight";
    ogg.configure({ ...format, vbrQuality: hasDrums ? 0.5 : -1, oggSerialNo: 1 });
    await writeFile(`${folder}/${name}.ogg`, encode(ogg, eased(samples)));
    mp3.configure({ ...format, outputSampleRate: MUSIC_RATE, bitrate: hasDrums ? 32 : 16 });
    await writeFile(`${folder}/${name}.mp3`, encode(mp3, eased(samples.subarray(0, -MP3_PADDING))));
  }
}
