import { isRecord } from "./bad-value.ts";
import { isSealed } from "./data.ts";

const Tag = {
  null: 1,
  false: 2,
  true: 3,
  number: 4,
  text: 5,
  list: 6,
  record: 7,
  grid: 8,
} as const;

const bytes = new DataView(new ArrayBuffer(8));

/** Immutable values keep their digest, so a large level is read once and not at every hash. */
const known = new WeakMap<object, Digest>();

const vouched = new WeakSet<object>();

/** Has a value keep its digest although it is not sealed. Nothing in it may change. */
export function unchanging<T extends object>(value: T): T {
  vouched.add(value);
  return value;
}

/** A 64-bit hash in two lanes. It detects drift and damage; it is no defence against forgery. */
class Digest {
  low = 0x2f6b1d35;
  high = 0x7c3a9e41;

  word(word: number): void {
    const low = Math.imul(this.low ^ word, 0x9e3779b1);
    const high = Math.imul(this.high + word, 0x85ebca77);
    this.low = (low ^ (low >>> 15)) + high;
    this.high = ((high << 13) | (high >>> 19)) ^ this.low;
  }

  value(value: unknown): void {
    if (typeof value === "number") {
      bytes.setFloat64(0, value);
      this.word(Tag.number);
      this.word(bytes.getInt32(0));
      this.word(bytes.getInt32(4));
    } else if (typeof value === "string") {
      this.word(Tag.text);
      this.word(value.length);
      for (let index = 0; index < value.length; index++) this.word(value.charCodeAt(index));
    } else if (typeof value === "object" && value !== null) {
      const inner = digestOf(value);
      this.word(Array.isArray(value) ? Tag.list : isRecord(value) ? Tag.record : Tag.grid);
      this.word(inner.low | 0);
      this.word(inner.high);
    } else {
      this.word(value === null ? Tag.null : value ? Tag.true : Tag.false);
    }
  }
}

function digestOf(value: object): Digest {
  let digest = known.get(value);
  if (digest) return digest;
  digest = new Digest();
  if (Array.isArray(value)) {
    digest.word(value.length);
    for (const each of value) digest.value(each);
  } else {
    for (const key of Object.keys(value).sort()) {
      digest.value(key);
      digest.value(Reflect.get(value, key));
    }
  }
  if (isSealed(value) || vouched.has(value)) known.set(value, digest);
  return digest;
}

/** Sixteen hex digits that depend on the value alone, to the bit, and not on its keys' order. */
export function hashOf(value: unknown): string {
  const digest = new Digest();
  digest.value(value);
  for (let round = 0; round < 3; round++) digest.word(0);
  return [digest.high, digest.low]
    .map((lane) => (lane >>> 0).toString(16).padStart(8, "0"))
    .join("");
}
