// The text atlas of libGDX and Spine, in its old syntax (xy, size, orig, offset) and its new (bounds, offsets).
import type { Frame } from "../../scene/sheet.ts";
import { Doc, toNumber } from "../doc.ts";
import { LIMITS } from "../limits.ts";
import { extensionOf } from "../paths.ts";
import {
  type Atlas,
  animationsByNumber,
  CENTRE,
  type NamedFrame,
  type Note,
  type Numbered,
  type Page,
  SCALES,
  uniqueNames,
} from "./frames.ts";

const REGION_KEYS = ["xy", "bounds", "rotate", "orig", "offset", "offsets", "index"];
const KEYS = [...REGION_KEYS, "size", "format", "filter", "repeat", "pma", "scale"];

interface Block {
  readonly name: string;
  readonly doc: Doc;
}

/** Each line with a name, and the "key: value" lines under it. Blank lines and indents do not count. */
function blocksOf(file: string, text: string): Block[] {
  const blocks: Block[] = [];
  for (const [index, raw] of text.split("\n").entries()) {
    const line = raw.trim();
    const [, key, value] = /^(\w+)\s*:\s*(.*)$/s.exec(line) ?? [];
    const doc = blocks.at(-1)?.doc;
    // A name may hold a colon too. Keys of a game's own have numbers for values.
    if (key && (KEYS.includes(key) || /^[-\d][-\d.,\s]*$/.test(value))) {
      if (doc?.has(key)) throw doc.error(key, `comes again on line ${index + 1}`);
      doc?.put(key, value, index + 1);
    } else if (line !== "")
      blocks.push({ name: line, doc: new Doc(file, index + 1, `<${line.slice(0, 60)}>`) });
  }
  return blocks;
}

function numbers(doc: Doc, key: string, count: number, fallback?: number[]): number[] {
  if (fallback && !doc.has(key)) return fallback;
  const values = doc.text(key, "").split(",").map(toNumber);
  if (values.length === count && values.every((value) => Math.abs(value) <= LIMITS.coordinate))
    return values;
  throw doc.mustBe(key, `${count} numbers with commas between`);
}

function readFrame(doc: Doc, image: number): Frame {
  const [x, y, w, h] = doc.has("bounds")
    ? numbers(doc, "bounds", 4)
    : [...numbers(doc, "xy", 2), ...numbers(doc, "size", 2)];
  const [left, bottom, width, height] = numbers(doc, "offsets", 4, [
    ...numbers(doc, "offset", 2, [0, 0]),
    ...numbers(doc, "orig", 2, [0, 0]),
  ]);
  if (Math.min(w, h, width, height) < 0) throw doc.error("", "has a size below 0");
  // The angle is anticlockwise, and "true" is 90.
  const angle = doc.oneOf("rotate", ["false", "true", "0", "90", "270"], "false");
  const rotated = angle !== "false" && angle !== "0";
  return {
    image,
    source: { x, y, width: rotated ? h : w, height: rotated ? w : h },
    rotated,
    ...(rotated && angle !== "270" && { anticlockwise: true }),
    width: width || w,
    height: height || h,
    offset: { x: left, y: (height || h) - h - bottom },
    pivot: CENTRE,
  };
}

function readPage({ name, doc }: Block, note: Note): Page {
  if (extensionOf(name) === "")
    throw doc.error("", 'is neither the file name of an image nor a region with "xy" or "bounds"');
  if (doc.flag("pma", false))
    note(`${name} has premultiplied alpha, so its soft edges show dark. Pack it without`);
  const [width, height] = numbers(doc, "size", 2, [0, 0]);
  return { file: doc.file, image: name, size: width * height > 0 ? { width, height } : undefined };
}

export function readTextAtlas(file: string, text: string, note: Note): Atlas {
  const blocks = blocksOf(file, text);
  const unique = uniqueNames();
  const pages: Page[] = [];
  const frames: NamedFrame[] = [];
  const steps: Numbered[] = [];
  for (const block of blocks) {
    const { name, doc } = block;
    if (!REGION_KEYS.some((key) => doc.has(key))) {
      if (pages.push(readPage(block, note)) > LIMITS.files)
        throw doc.error("", `takes the atlas past ${LIMITS.files} images`);
      continue;
    }
    if (pages.length === 0) throw doc.error("", "comes before the name of any image");
    // The packer takes the index from the end of a file's name: walk_3.png.
    const number = doc.whole("index", -1, { min: -1 });
    const frame = {
      name: unique(number < 0 ? name : `${name}_${number}`),
      frame: readFrame(doc, pages.length - 1),
      doc,
    };
    frames.push(frame);
    if (number >= 0) steps.push({ name, number, frame });
  }
  return {
    pages,
    scale: blocks[0]?.doc.number("scale", 1, SCALES) ?? 1,
    frames,
    animations: animationsByNumber(steps, unique),
  };
}
