import { breadthFirst, createRandom, createTimeline, loadGame } from "byvalue";
import CubeJs from "cubejs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cubeDesk, Desk } from "../../../src/games/cube/rules/game.ts";
import {
  children,
  facelets,
  parseFacelets,
  solve,
  solvedCube,
  turn,
} from "../../../src/games/cube/rules/index.ts";
import { scramble } from "../../../src/games/cube/rules/scramble.ts";
import { fixture } from "../../files.ts";
import { forAll } from "../../property.ts";

const FACE_TURNS = [..."URFDLB"].flatMap((face) => [face, `${face}2`, `${face}'`]);
const lengthOf = (moves) => moves.split(" ").filter(Boolean).length;
const scrambleOf = (seed) => scramble(createRandom(seed));

function countByDistance(neighbours, limit) {
  const search = breadthFirst({ start: solvedCube, neighbours, key: (cube) => cube, limit });
  const counts = [];
  for (const cube of search.visited)
    counts[search.distanceTo(cube)] = (counts[search.distanceTo(cube)] ?? 0) + 1;
  return { search, counts };
}

test("there are 1, 12, 114, 1,068, 10,011 and 93,840 cubes at 0 to 5 quarter turns", () => {
  expect(countByDistance(children, 106_000).counts.slice(0, 6)).toEqual([
    1, 12, 114, 1068, 10_011, 93_840,
  ]);
});

test("turns and stickers agree with cubejs", () => {
  forAll([fc.nat().map(scrambleOf)], (moves) => {
    const stickers = new CubeJs().move(moves).asString();
    expect(facelets(turn(solvedCube, moves))).toBe(stickers);
    expect(parseFacelets(stickers)).toBe(turn(solvedCube, moves));
  });
});

const superflip = turn(solvedCube, "U R2 F B R B2 R U2 L B2 R U' D' R2 F R' L B2 U2 F2");

test("seeded random cubes and the superflip are solved in at most 22 turns, as cubejs confirms", () => {
  expect(CubeJs.fromString(facelets(superflip)).eo).toEqual(Array(12).fill(1));
  for (const cube of [
    superflip,
    ...Array.from({ length: 200 }, (_, seed) => turn(solvedCube, scrambleOf(seed))),
  ]) {
    const moves = solve(cube);
    expect(lengthOf(moves)).toBeLessThanOrEqual(22);
    expect(CubeJs.fromString(facelets(cube)).move(moves).isSolved()).toBe(true);
  }
});

test("a cube within five turns gets a shortest answer", () => {
  // Every cube within four face turns is listed, so any other that five turns make needs five.
  const { search, counts } = countByDistance(
    (cube) => FACE_TURNS.map((move) => turn(cube, move)),
    46_741,
  );
  expect(counts).toEqual([1, 18, 243, 3240, 43_239]);
  forAll(
    [fc.array(fc.constantFrom(...FACE_TURNS), { maxLength: 5, size: "max" })],
    (moves) => {
      const cube = turn(solvedCube, moves.join(""));
      const answer = solve(cube);
      expect([lengthOf(answer), turn(cube, answer)]).toEqual([
        search.distanceTo(cube) ?? 5,
        solvedCube,
      ]);
    },
    3000,
  );
});

test.each(["RU2F'", " R  U2\tF’\r\n", "R1, U2', F′", "\uFEFF(R U'2) F3", "R U² F`"])(
  "%j is read as R U2 F'",
  (text) => {
    expect(turn(solvedCube, text)).toBe(turn(solvedCube, "R U2 F'"));
  },
);

test.each([
  ["R X", '"X" at character 3'],
  ["R u", "small letter"],
  ["R4", '"4" at character 2'],
  ["R''", "character 1"],
  ["(R U)3", "is not a move"],
])("%j is refused", (text, message) => {
  expect(() => turn(solvedCube, text)).toThrow(message);
});

/** The solved cube's stickers, with those at each list of places passed one on. */
function cycled(...cycles) {
  const letters = [...facelets(solvedCube)];
  for (const cycle of cycles)
    cycle
      .map((place) => letters[place])
      .forEach((letter, index) => {
        letters[cycle[(index + 1) % cycle.length]] = letter;
      });
  return letters.join("");
}

test.each([
  [facelets(solvedCube).slice(1), "this has 53"],
  [`R${facelets(solvedCube).slice(1)}`, /colour counts are wrong.*10 of R, 8 of U/],
  [cycled([4, 9]), "centres must all differ"],
  [cycled([8, 9]), "unknown piece at URF"],
  [cycled([5, 28]), /unknown piece: D. is there twice/],
  [cycled([8, 9, 20]), "twisted corner"],
  [cycled([5, 10]), "flipped edge"],
  [cycled([10, 19]), "swapped pieces"],
])("an impossible cube is refused with its cause: %#", (stickers, message) => {
  expect(() => parseFacelets(stickers)).toThrow(message);
});

test("stickers may be colours, in either case and with any spacing", () => {
  const cube = turn(solvedCube, scrambleOf(1));
  const colors = facelets(cube).replace(/./g, (face) => "wrgyob"["URFDLB".indexOf(face)]);
  expect(parseFacelets(`\uFEFF${colors.replace(/.../g, "$& \r\n")}`)).toBe(cube);
});

test("the desk steps through an answer both ways", () => {
  const timeline = createTimeline(cubeDesk);
  const after = (input) => [timeline.step(input), timeline.world.resource(Desk).stickers][1];
  const stickers = after({ turn: { moves: "R U' F2" } });
  expect(stickers).toBe(facelets(turn(solvedCube, "R U' F2")));
  after({ answer: { stickers, moves: "F2 U R'" } });
  expect([true, true, true, true].map((forwards) => after({ step: { forwards } })).at(-1)).toBe(
    facelets(solvedCube),
  );
  expect([false, false, false, false].map((forwards) => after({ step: { forwards } })).at(-1)).toBe(
    stickers,
  );
});

test("a saved desk of format version 1 opens", () => {
  expect(
    loadGame(cubeDesk, fixture("history/cube-v1.save.json")).world.resource(Desk).stickers,
  ).toBe(facelets(turn(solvedCube, "R U")));
});
