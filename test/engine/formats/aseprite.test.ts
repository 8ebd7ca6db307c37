import { createWorld } from "byvalue";
import { expect, test } from "vitest";
import { readSheet } from "../../../src/engine/formats/sheets/load-sheet.ts";
import { reader } from "../../files.ts";
import { exportSheet } from "./aseprite-export.ts";

/** What each animation shows, and the notes. */
async function play(sprites, options) {
  const { json, shows } = exportSheet(sprites, options);
  const notes = [];
  const files = reader({ "all.json": JSON.stringify(json) });
  const { frames, animations } = await readSheet("all.json", files, (note) => notes.push(note));
  const plays = Object.fromEntries(
    Object.entries(animations).map(([name, { steps }]) => [
      name,
      steps.map(({ frame }) => shows[frames[frame].source.x]).join(", "),
    ]),
  );
  return { plays, notes, frames };
}

const hero = { title: "hero", length: 5, tags: { idle: [0, 1], walk: [2, 4] } };
const slime = { title: "slime2", length: 4, tags: { hop: [0, 2], die: [3, 3] } };
const HERO = { idle: "hero 0, hero 1", walk: "hero 2, hero 3, hero 4" };
const SLIME = { hop: "slime2 0, slime2 1, slime2 2", die: "slime2 3" };

const FORMATS = [
  undefined,
  "{frame}",
  "{title}",
  "{tag}",
  "{title}{frame}",
  "{title}-{frame001}.png",
  "{title} {frame1}.{extension}",
  "{frame}_{title}",
  "art/{title}/{frame00}",
  "{tag}{tagframe}",
  "{tag}_{tagframe1}",
  "{title}{tag}{tagframe00}",
  "{title}--{tag}--{frame}",
  "{title}_{tag}:{tagframe}",
  "{title}/{tag}/{frame}/{layer}",
];

test.each(FORMATS)(
  "each tag plays its own sprite's frames when they are named %s",
  async (format) => {
    expect(await play([hero], { format })).toMatchObject({ plays: HERO, notes: [] });
    const { plays, notes } = await play([hero, slime], { format });
    expect([plays, notes]).toEqual([{ ...HERO, ...SLIME }, []]);
  },
);

test("the hash form reads like the array form, also where names repeat", async () => {
  const { json } = exportSheet([hero, slime], { format: "{frame}" });
  const entries = json.frames.map((each) => `"${each.filename}": ${JSON.stringify(each)}`);
  const text = `{"frames": {${entries.join()}}, "meta": ${JSON.stringify(json.meta)}}`;
  const { frames, animations } = await readSheet("a.json", reader({ "a.json": text }), () => {});
  expect(animations.hop.steps.map(({ frame }) => frames[frame].source.x)).toEqual([5, 6, 7]);
});

test("frames that a tool has sorted by name keep their numbers", async () => {
  const { json } = exportSheet([{ title: "a", length: 12, tags: { end: [9, 11] } }, slime]);
  json.frames.sort((a, b) => (a.filename < b.filename ? -1 : 1));
  const files = reader({ "a.json": JSON.stringify(json) });
  const { frames, animations } = await readSheet("a.json", files, () => {});
  expect(animations.end.steps.map(({ frame }) => frames[frame].source.x)).toEqual([9, 10, 11]);
});

test("names that count from 1 are right where the last frames have no tag", async () => {
  for (const format of ["{title} {frame1}.{extension}", "{title}_{frame001}"])
    expect((await play([{ ...hero, length: 7 }], { format })).plays).toEqual(HERO);
});

test("tags that have the sprite's title find frames that have only the tag's name", async () => {
  const sprites = [{ title: "a", length: 4, tags: { hit1: [1, 2] } }, hero];
  const { plays } = await play(sprites, { format: "{tag}{tagframe}", tagFormat: "{title}_{tag}" });
  expect(plays).toEqual({ a_hit1: "a 1, a 2", hero_idle: HERO.idle, hero_walk: HERO.walk });
});

test("a tag name that several sprites use is there by each sprite's title", async () => {
  for (const options of [{}, { splitTags: true }, { format: "{title}_{tag}_{tagframe}" }]) {
    const { plays } = await play([hero, { ...hero, title: "twin" }], options);
    expect(plays).toMatchObject({
      idle: HERO.idle,
      "idle#2": "twin 0, twin 1",
      "hero/walk": HERO.walk,
      "twin/walk": "twin 2, twin 3, twin 4",
    });
  }
});

test("a tag that two sprites could have is refused, unless its name holds a title", async () => {
  const sprites = [{ title: "coin", length: 4 }, slime];
  await expect(play(sprites)).rejects.toThrow(
    /all\.json, line 1: meta\.frameTags\[0\] \("hop"\) may count the frames of "coin" or of "slime2".*--tagname-format/,
  );
  expect((await play(sprites, { tagFormat: "{title}-{tag}" })).plays["slime2-hop"]).toBe(SLIME.hop);
  await expect(play([hero, slime], { format: "" })).rejects.toThrow('("hop") starts over');
  const runner = (title) => ({ title, length: 2, tags: { run: [0, 1] } });
  await expect(play([hero, runner("a"), runner("b")], { format: "{tag}" })).rejects.toThrow(
    "starts over",
  );
});

test("sprites of one frame, which have no number, are told apart", async () => {
  const still = (title) => ({ title, length: 1, tags: { [`on${title.at(-1)}`]: [0, 0] } });
  const stills = { on1: "orc1 0", on2: "orc2 0" };
  expect((await play([still("orc1"), still("orc2")])).plays).toEqual(stills);
  expect((await play([still("orc1"), still("orc2"), hero])).plays).toEqual({ ...stills, ...HERO });
});

test.each([undefined, "{title}_{frame1}", "{title}_{tag}_{tagframe}"])(
  "tags follow the numbers in names like %s when empty frames are left out",
  async (format) => {
    const { plays } = await play([{ ...hero, empty: [0, 3] }], { format });
    expect(plays).toEqual({ idle: "hero 1", walk: "hero 2, hero 4" });
    const both = await play(
      [
        { ...hero, empty: [3] },
        { ...slime, empty: [1] },
      ],
      { format },
    );
    expect(both.plays).toMatchObject({ walk: "hero 2, hero 4", hop: "slime2 0, slime2 2" });
  },
);

test("a tag of empty frames is left out, and empty frames at the end are noted", async () => {
  expect(await play([{ ...hero, empty: [0, 1] }])).toMatchObject({
    plays: { walk: HERO.walk },
    notes: ['tags whose frames are not in the sheet are left out: "idle"'],
  });
  expect(await play([{ ...hero, empty: [4] }])).toMatchObject({
    plays: { walk: "hero 2, hero 3" },
    notes: [expect.stringContaining("taken to be empty")],
  });
});

test("tags that an older Aseprite renumbered for the frames left out are taken as they are", async () => {
  const frameTags = [{ name: "walk", from: 1, to: 3 }];
  const meta = { version: "1.2.25-x64", frameTags };
  expect((await play([{ ...hero, empty: [1] }], { meta })).plays).toEqual({ walk: HERO.walk });
});

test("split tags skip untagged frames, and tags inside others play in full", async () => {
  const tags = { all: [1, 6], a: [1, 2], b: [4, 5], pair: [7, 8], c: [7, 7], d: [8, 8] };
  for (const options of [
    { splitTags: true },
    { format: "{title} {tag} {tagframe}" },
    { format: "{tag}_{frame}" },
  ]) {
    const { plays } = await play([slime, { title: "x", length: 9, tags }], options);
    expect(plays).toMatchObject({
      ...SLIME,
      all: "x 1, x 2, x 3, x 4, x 5, x 6",
      b: "x 4, x 5",
      pair: "x 7, x 8",
    });
  }
});

test("an export of one tag has that tag, and says that the others are left out", async () => {
  const { plays, notes } = await play([hero], { tag: "walk" });
  expect([plays, notes]).toEqual([{ walk: HERO.walk }, [expect.stringContaining('"idle"')]]);
});

test("a range of frames that the names do not place is refused", async () => {
  for (const options of [{ range: [1, 2] }, { tag: "walk", format: "{title} {frame}" }])
    await expect(play([hero], options)).rejects.toThrow(/frameTags\[1\]\.\w+ is .*--frame-range/);
});

test.each([{}, { splitTags: true }, { format: "{title}.{layer}.{frame}" }])(
  "with split layers and %j, a tag plays the first layer, and each layer by its name",
  async (options) => {
    const sprites = [hero, slime].map((sprite) => ({ ...sprite, layers: ["Layer 1", "head"] }));
    expect((await play(sprites, { ...options, splitLayers: true })).plays).toMatchObject({
      idle: "hero Layer 1 0, hero Layer 1 1",
      "head/idle": "hero head 0, hero head 1",
      die: "slime2 Layer 1 3",
      "head/die": "slime2 head 3",
    });
  },
);

test("tags that a script has counted through the whole sheet are taken so", async () => {
  const frameTags = [
    { name: "idle", from: 0, to: 1 },
    { name: "hop", from: 5, to: 7 },
  ];
  const { plays } = await play([hero, slime], { meta: { frameTags } });
  expect(plays).toEqual({ idle: HERO.idle, hop: SLIME.hop });
});

test("with no tags, each of several sprites is an animation", async () => {
  const { plays } = await play(["a", "b"].map((title) => ({ title, length: 2 })));
  expect(plays).toEqual({ all: "a 0, a 1, b 0, b 1", a: "a 0, a 1", b: "b 0, b 1" });
});

test("a slice's pivot goes to its own sprite, or to none where that cannot be told", async () => {
  const sliced = (name) => {
    const keys = [{ frame: 0, bounds: { x: 0, y: 0 }, pivot: { x: 0, y: 1 } }];
    return play([hero, slime], { meta: { slices: [{ name, keys }] } });
  };
  const { frames } = await sliced("slime2 feet");
  expect(["hero", "slime2"].map((title) => frames[`${title} 1.aseprite`].pivot.y)).toEqual([
    0.5, 1,
  ]);
  expect((await sliced("feet")).notes).toEqual([expect.stringContaining('"feet" are not applied')]);
});

test("a large batch whose tags are named for their sprites plays every one right", async () => {
  const { random } = createWorld({ seed: 1 });
  const right = {};
  const sprites = Array.from({ length: 60 }, (_, index) => {
    const title = `${random.pick(["orc", "big_orc", "Bat "])}${index}`;
    const tags = {};
    let length = random.whole(0, 1);
    for (const name of ["idle", "attack1", "attack2"].filter(() => random.chance(0.7))) {
      const steps = Array.from({ length: random.whole(1, 12) }, () => length++);
      tags[name] = [steps[0], length - 1];
      right[`${title}_${name}`] = steps.map((step) => `${title} ${step}`).join(", ");
    }
    return { title, tags, length: length + random.whole(1, 2) };
  });
  for (const options of [
    {},
    { splitTags: true },
    { format: "{title}--{tag}--{frame}" },
    { format: "{title}/{tag}{tagframe}" },
    { format: "{title}_{frame001}" },
  ])
    expect((await play(sprites, { ...options, tagFormat: "{title}_{tag}" })).plays).toEqual(right);
});
