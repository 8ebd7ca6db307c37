import { createWorld, FileError, loadGameObjects, loadMap, loadSheet, spawnMap } from "byvalue";
import { describe, expect, test, vi } from "vitest";
import { fixture, reader } from "../../files.ts";

/** Each fixture, with a load that reads it. */
const FILES = [
  ...["everything.tmx", "everything.tmj", "encodings.tmx", "old.json"].map((name) => [
    `maps/${name}`,
    `maps/${name}`,
    loadMap,
  ]),
  ["maps/parts/colors.tsx", "maps/everything.tmx", loadMap],
  ["maps/parts/lamp.tx", "maps/everything.tmj", loadMap],
  ...["packed.json", "tagged.json", "batch.json", "starling.xml", "old.atlas", "new.atlas"].map(
    (name) => [`sheets/${name}`, `sheets/${name}`, loadSheet],
  ),
  [
    "classes.tiled-project",
    "maps/everything.tmx",
    (path, readBytes) => loadMap(path, readBytes, { project: "classes.tiled-project" }),
  ],
  ["objects.txt", "objects.txt", loadGameObjects],
];

// Mutated sheets are mended, with warnings.
vi.spyOn(console, "warn").mockImplementation(() => {});

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVED_AS = {
  "a byte-order mark": (text) => `\uFEFF${text}`,
  "UTF-16": (text) => utf16(`\uFEFF${text}`),
  "big-endian UTF-16": (text) => utf16(`\uFEFF${text}`).swap16(),
  "UTF-16 with no mark": utf16,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "stray spaces and lines": (text) => `\n \n${text.replace(/(?<!first line)\n/g, " \t\n\n  ")}`,
};

const ODD_VALUES = [
  "-1",
  "0",
  "1e999",
  "99999999999",
  "0.5",
  "null",
  '""',
  "[]",
  "{}",
  "true",
  "[[]]",
  "__proto__",
  "4294967295",
];

function mutate(text, random) {
  const swap = (pattern, replacement) => {
    const found = [...text.matchAll(pattern)];
    if (found.length === 0) return text;
    const { index, 0: old } = random.pick(found);
    return text.slice(0, index) + replacement(old, found) + text.slice(index + old.length);
  };
  const another = (_, found) => random.pick(found)[0];
  return random.pick([
    () => swap(/-?\d+(\.\d+)?/g, () => random.pick(ODD_VALUES)),
    () =>
      swap(/(?<=: )("[^"]*"|\[[^[\]]*\]|\{[^{}]*\})|(?<==")[^"]*/g, () => random.pick(ODD_VALUES)),
    () => swap(/"[^"]*"/g, another),
    () => swap(/[a-z]+/gi, another),
    () => swap(/.*\n/g, (line) => random.pick(["", line + line])),
    () => swap(/./gs, () => String.fromCharCode(random.whole(32, 126))),
    () => text.slice(0, random.whole(0, text.length)),
  ])();
}

describe.each(FILES)("%s", (path, root, load) => {
  const text = String(fixture(path));

  test.each(Object.keys(SAVED_AS))("reads the same with %s", async (form) => {
    expect(await load(root, reader({ [path]: SAVED_AS[form](text) }))).toEqual(
      await load(root, reader()),
    );
  });

  test("gives a value or a clear error, however it is mutated", async () => {
    const { random } = createWorld({ seed: text.length });
    const unclear = [];
    let refused = 0;
    for (let run = 0; run < 600; run++) {
      const mutated = random.chance(0.3)
        ? mutate(mutate(text, random), random)
        : mutate(text, random);
      try {
        const value = await load(root, reader({ [path]: mutated }));
        if (load === loadMap) spawnMap(createWorld(), value, { isSolid: () => true });
      } catch (error) {
        refused++;
        if (!(error instanceof FileError) || /undefined|\[object/.test(error.message))
          unclear.push(`${error.stack}\n${mutated}`);
      }
    }
    expect(unclear.slice(0, 1)).toEqual([]);
    expect(refused).toBeGreaterThan(100);
    expect(refused).toBeLessThan(580);
  });
});

test("XML in the code page that it declares is read in it", async () => {
  const text = String(fixture("maps/everything.tmx")).replace("UTF-8", "ISO-8859-1");
  const map = await loadMap(
    "maps/everything.tmx",
    reader({ "maps/everything.tmx": Buffer.from(text, "latin1") }),
  );
  expect(map.properties.story).toMatch(/^Café,/);
});
