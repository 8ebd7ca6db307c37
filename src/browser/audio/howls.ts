// The only file that loads howler. It is itself loaded only by a game that has sounds.
import { Howl, Howler } from "howler";
import { toBase64 } from "../../engine/formats/base64.ts";
import { FileError } from "../../engine/formats/file-error.ts";
import { withoutQuery } from "../../engine/formats/paths.ts";
import { Loop } from "./loop.ts";
import { useContext } from "./wake.ts";

const UNPLAYABLE = "this is not a sound that the browser can play";
const limited = new WeakSet<AudioContext>();

/** Sets howler up, and says whether the browser has audio. */
export function startAudio(): boolean {
  // A context that howler put to sleep would look locked, and every sound would be dropped.
  Howler.autoSuspend = false;
  // howler's own unlocking replaces a context whose rate is not 44,100, and the limiter would go with it.
  Howler.autoUnlock = false;
  // Asking for the volume makes howler set up its context, or find that there is none.
  Howler.volume();
  if (!Howler.usingWebAudio || Howler.noAudio) return false;
  const { ctx, masterGain } = Howler;
  useContext(ctx);
  if (limited.has(ctx)) return true;
  // Many voices at once would add up past full scale and clip.
  masterGain.disconnect();
  masterGain
    .connect(
      new DynamicsCompressorNode(ctx, {
        threshold: -6,
        knee: 4,
        ratio: 20,
        attack: 0.002,
        release: 0.12,
      }),
    )
    .connect(ctx.destination);
  limited.add(ctx);
  return true;
}

export function isKnownUnplayable(address: string): boolean {
  const format = /^data:audio\/(\w+)|\.(\w+)$/i.exec(withoutQuery(address));
  return format !== null && Howler.codecs((format[1] ?? format[2]).toLowerCase()) === false;
}

export function decode(path: string, bytes: Uint8Array): Promise<Howl> {
  // howler decodes a data URL in place, where a blob URL would be a request that a strict policy forbids.
  const url = `data:audio/*;base64,${toBase64(bytes)}`;
  return new Promise<Howl>((resolve, reject) => {
    const howl: Howl = new Howl({
      src: [url],
      // howler only asks that this is one it knows. The browser tells the true format from the bytes.
      format: ["wav"],
      onload: () => resolve(howl),
      onloaderror: () => {
        howl.unload();
        reject(new FileError(path, undefined, UNPLAYABLE));
      },
    });
  });
}

export async function decodeLoop(path: string, bytes: Uint8Array): Promise<Loop> {
  // Decoding takes the bytes away, so it is given a copy.
  const buffer = await Howler.ctx.decodeAudioData(bytes.slice().buffer).catch((cause) => {
    throw new FileError(path, undefined, UNPLAYABLE, { cause });
  });
  return new Loop(buffer, Howler.masterGain);
}
