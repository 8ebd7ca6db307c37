import {
  boardFromText,
  boardToText,
  createRandom,
  createTimeline,
  loadGame,
  saveGame,
} from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lines, present } from "../../../src/games/lines/rules/game.ts";
import { hint } from "../../../src/games/lines/rules/hint.ts";
import { isOver, move, newPosition } from "../../../src/games/lines/rules/lines.ts";
import { fixture } from "../../files.ts";
import { forAll } from "../../property.ts";

const position = (rows, next = ["blue", "cyan", "orange"]) => ({
  board: boardFromText(rows.replaceAll(" ", "\n")),
  next,
  score: 0,
  seed: 1,
});
const at = (x, y) => ({ x, y });
const rowsOf = ({ board }) => boardToText(board).replaceAll("\n", " ");
const balls = ({ board }) => board.cells.filter(Boolean).length;

test.each([
  ["a row along the top edge", "YYYY. ..... ..... G.... ....Y", at(4, 4), at(4, 0), 10],
  ["a column along the right edge", "....P ....P P.... G...P ....P", at(0, 2), at(4, 2), 10],
  ["the falling diagonal", "R...R .R... ..... G..R. ....R", at(4, 0), at(2, 2), 10],
  ["the rising diagonal", "R...R ...R. ..... GR... R....", at(0, 0), at(2, 2), 10],
  ["six in a row", "YYY.YY ...... ...... G..... .....Y", at(5, 4), at(3, 0), 12],
  ["two lines that cross", "P...P .P.P. P.... GP.P. P...P", at(0, 2), at(2, 2), 42],
])("%s vanishes and scores, and no new balls come", (_, rows, from, to, score) => {
  const before = position(rows);
  const turn = move(before, from, to);
  expect([turn.position.score, turn.added, turn.position.next]).toEqual([score, [], before.next]);
  expect(rowsOf(turn.position).replace(/[. ]/g, "")).toBe("G");
});

test("four in a row stay, and a line does not wrap round the edge", () => {
  for (const rows of ["YYY.G ..... ..... ..... ....Y", "..Y.Y YY... ..... ..... ....Y"]) {
    expect(move(position(rows), at(4, 4), at(3, 0))).toMatchObject({
      cleared: [],
      position: { score: 0 },
    });
  }
});

test("a move with no line brings the three balls that were shown", () => {
  const turn = move(position("R.... ..... ..... ..... ....."), at(0, 0), at(4, 4));
  expect(turn.added.map(({ x, y }) => turn.position.board.at(x, y).color)).toEqual([
    "blue",
    "cyan",
    "orange",
  ]);
  expect([turn.path.length, balls(turn.position)]).toEqual([9, 4]);
});

test("a ball travels round others, but not through them or between two corners", () => {
  expect(move(position("RG... .G... ....."), at(0, 0), at(2, 0)).path).toHaveLength(7);
  const walled = position("RG... G.... .....");
  expect(
    [
      [at(0, 0), at(1, 1)],
      [at(0, 0), at(1, 0)],
      [at(4, 2), at(3, 2)],
      [at(1, 0), at(9, 0)],
    ].map((each) => move(walled, ...each).reason),
  ).toEqual(["blocked", "occupied", "no-ball", "occupied"]);
});

test("a new ball can complete a line, even the one that fills the board", () => {
  const turn = move(
    position("PPPPG RGRG. GRBRG RGRGR GRGRG", ["pink", "red", "red"]),
    at(4, 0),
    at(4, 1),
  );
  expect([rowsOf(turn.position), turn.position.score, isOver(turn.position)]).toEqual([
    "..... RGRGG GRBRG RGRGR GRGRG",
    10,
    false,
  ]);
});

test("a full board ends the game", () => {
  const { position: full, added } = move(
    position("PPPPG RGRG. GRBRG RGRGR GRGRG"),
    at(4, 0),
    at(4, 1),
  );
  expect([isOver(full), added.length, hint(full)]).toEqual([true, 1, undefined]);
});

test("clearing the last balls brings the next at once", () => {
  expect(balls(move(position("YYYY. ....Y"), at(4, 1), at(4, 0)).position)).toBe(3);
});

test("the hint completes a line where it can be done", () => {
  expect(hint(position("YYYY. GGG.. ..... G.... ....Y"))).toEqual({ from: at(4, 4), to: at(4, 0) });
});

test("no move changes an earlier board, and the balls always add up", () => {
  forAll(
    [fc.nat(), fc.constantFrom(5, 7, 9)],
    (seed, size) => {
      const random = createRandom(seed);
      const history = [newPosition(size, seed)];
      const texts = [JSON.stringify(history[0])];
      for (let now = history[0]; !isOver(now) && history.length < 40; now = history.at(-1)) {
        const anywhere = () => at(random.whole(0, size - 1), random.whole(0, size - 1));
        const tried = move(now, anywhere(), anywhere());
        const turn = tried.ok ? tried : move(now, ...Object.values(hint(now)));
        expect(balls(turn.position)).toBe(
          balls(now) + turn.added.length - turn.cleared.length || 3,
        );
        history.push(turn.position);
        texts.push(JSON.stringify(turn.position));
      }
      expect(history.map((each) => JSON.stringify(each))).toEqual(texts);
    },
    20,
  );
});

test("undo and redo walk the list of positions, and undoing rerolls nothing", () => {
  const timeline = createTimeline(lines, { seed: 4 });
  const after = (input) => [timeline.step(input), present(timeline.world)][1];
  const start = after({});
  const first = after({ move: hint(start) });
  expect([
    after({ travel: { by: -1 } }),
    after({ travel: { by: -1 } }),
    after({ travel: { by: 1 } }),
  ]).toEqual([start, start, first]);
  after({ travel: { by: -1 } });
  expect(after({ move: hint(start) })).toEqual(first);
  after({ travel: { by: -1 } });
  const other = after({
    move: { from: hint(start).from, to: at(...(start.board.at(8, 8) ? [7, 8] : [8, 8])) },
  });
  expect([other.board.equals(first.board), other.next]).toEqual([false, first.next]);
  expect(present(loadGame(lines, saveGame(timeline)).world)).toEqual(other);
});

test("a saved game of format version 1 opens with its undo list", () => {
  const timeline = loadGame(lines, fixture("history/lines-v1.save.json"));
  expect(balls(present(timeline.world))).toBe(8);
  timeline.step({ travel: {} });
  expect(balls(present(timeline.world))).toBe(5);
});
