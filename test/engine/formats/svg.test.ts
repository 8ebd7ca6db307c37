import { loadSheet } from "byvalue";
import { expect, test } from "vitest";
import { numberedRuns } from "../../../src/engine/formats/sheets/frames.ts";
import { reader } from "../../files.ts";

const svg = (attributes) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><path stroke-width="9"/></svg>`;
const load = (text) => loadSheet("art/tree.svg", reader({ "art/tree.svg": text }));
const PLAIN = svg('width="20" height="10"');

test.each([
  ["pixels", PLAIN],
  ["a viewBox", svg("viewBox='-5,-5 20 10' stroke-width='3'")],
  ["shares and a viewBox", svg('width="100%" height="100%" viewBox="0 0 20 10"')],
  ["one side and a viewBox", svg('height="10px" viewBox="0 0 2 1"')],
  ["other units", svg('width="15pt"\r\n height = "0.625pc"')],
  [
    "an editor's preamble",
    `\ufeff<?xml version="1.0"?>\r\n<!-- <svg width="1"> -->\n<!DOCTYPE svg [<!ENTITY a "b">]>\n${PLAIN}`,
  ],
  ["UTF-16", Buffer.from(`\ufeff${PLAIN}`, "utf16le")],
])("a drawing sized by %s is one sprite, named after its file", async (_, text) => {
  expect((await load(text)).frames).toEqual({
    tree: expect.objectContaining({ width: 20, height: 10 }),
  });
});

test.each([
  [svg(""), "has no size"],
  ['<svg width="2" height="2"></svg>', "lacks xmlns"],
  [PLAIN.slice(0, -9), "ends too early"],
])("%s is refused, with the file's name and the cause", async (text, cause) => {
  await expect(load(text)).rejects.toThrow(new RegExp(`tree.svg.*${cause}`));
});

test("numbered frames make a run, in the order of their numbers", () => {
  const names = [
    "walk_10",
    "walk_2",
    "walk_1",
    "hero/run.001.png",
    "hero/run.000.png",
    "coin1",
    "7",
    "8",
    "idle",
  ];
  expect(Object.fromEntries(numberedRuns(names))).toEqual({
    walk: ["walk_1", "walk_2", "walk_10"],
    "hero/run": ["hero/run.000.png", "hero/run.001.png"],
  });
});
