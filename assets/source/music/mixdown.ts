import { createRandom } from "byvalue";
import { echoOf, halved, roomOf, withoutRumble } from "./effects.ts";
import { type Instrument, playNote, RATE } from "./instrument.ts";
import type { Note } from "./notes.ts";
import { LOOP_SECONDS, STEP_SECONDS } from "./score.ts";

export interface Part {
  readonly instrument: Instrument;
  readonly notes: readonly Note[];
  /** Of its loudest beat, against the layer's other parts. */
  readonly decibels: number;
  /** How much of it goes to the echo, and to the room. */
  readonly echo?: number;
  readonly room?: number;
  /** It dips under each of these notes, to leave them space. */
  readonly ducksFor?: readonly Note[];
}

export interface Layer {
  /** Its root mean square over the whole loop, against full scale. */
  readonly decibels: number;
  readonly parts: readonly Part[];
}

/** Half of RATE. */
export const MUSIC_RATE = 24_000;
const LENGTH = Math.round(LOOP_SECONDS * RATE);
const CEILING = 0.7;

const sampleAt = (step: number): number => Math.round(step * STEP_SECONDS * RATE);
const gainOf = (decibels: number): number => 10 ** (decibels / 20);
const strengthOf = (samples: Float32Array): number =>
  Math.sqrt(samples.reduce((sum, each) => sum + each * each, 0) / samples.length);

/** Filters close towards the hollow in the middle of the piece, and open again for its peak. */
function brightnessAt(step: number): number {
  const turn = (2 * Math.PI * sampleAt(step)) / LENGTH;
  return 2 ** (-0.3 * Math.cos(2 * turn) - 0.15 * Math.sin(turn));
}

function playPart({ instrument, notes, decibels, ducksFor = [] }: Part): Float32Array {
  const random = createRandom(notes.length);
  const samples = new Float32Array(LENGTH);
  for (const { step, steps, pitch, level } of notes) {
    const held = (steps - 0.15) * STEP_SECONDS;
    const brightness = instrument.filter?.pass ? 1 : brightnessAt(step);
    const sound = playNote(instrument, { pitch, held, brightness }, random);
    const start = sampleAt(step);
    for (let index = 0; index < sound.length; index++)
      samples[(start + index) % LENGTH] += sound[index] * level;
  }
  const [fall, rise] = [sampleAt(0.05), sampleAt(1.2)];
  for (const { step } of ducksFor)
    for (let index = -fall; index < rise; index++) {
      const depth = 1 - (index < 0 ? -index / fall : index / rise);
      samples[(sampleAt(step) + index + LENGTH) % LENGTH] *= 1 - 0.6 * depth;
    }
  let loudest = 0;
  for (let step = 0; sampleAt(step) < LENGTH; step += 4)
    loudest = Math.max(loudest, strengthOf(samples.subarray(sampleAt(step), sampleAt(step + 4))));
  const gain = gainOf(decibels) / loudest;
  return samples.map((each) => each * gain);
}

function add(into: Float32Array, samples: Float32Array, gain = 1): void {
  for (let index = 0; index < LENGTH; index++) into[index] += samples[index] * gain;
}

/** One turn of the loop, in mono at MUSIC_RATE. */
export function mixDown({ parts, decibels }: Layer): Float32Array {
  const [whole, toEcho, toRoom] = [0, 1, 2].map(() => new Float32Array(LENGTH));
  for (const part of parts) {
    const samples = playPart(part);
    add(whole, samples);
    add(toEcho, samples, part.echo ?? 0);
    add(toRoom, samples, part.room ?? 0);
  }
  add(whole, echoOf(toEcho, 3 * STEP_SECONDS));
  add(whole, roomOf(toRoom));
  const clean = withoutRumble(whole);
  const gain = gainOf(decibels) / strengthOf(clean) / CEILING;
  return halved(clean.map((each) => Math.tanh(each * gain) * CEILING));
}
