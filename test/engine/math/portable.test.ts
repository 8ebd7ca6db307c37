import { atan2, cos, createWorld, sin } from "byvalue";
import { expect, test } from "vitest";
import { between, forAll } from "../../property.ts";

test("sin, cos and atan2 agree with the engine's own to 13 places", () => {
  forAll(
    [between(-100, 100), between(-100, 100)],
    (a, b) => {
      expect(sin(a)).toBeCloseTo(Math.sin(a), 13);
      expect(cos(a)).toBeCloseTo(Math.cos(a), 13);
      expect(atan2(a, b)).toBeCloseTo(Math.atan2(a, b), 13);
    },
    2000,
  );
});

test("quarter turns are exact", () => {
  const turns = [0, 1, 2, 3].map((quarters) => (quarters * Math.PI) / 2);
  expect(turns.map(sin)).toEqual([0, 1, 0, -1]);
  expect(turns.map(cos)).toEqual([1, 0, -1, 0]);
});

test("the generator is even, and near seeds give different streams", () => {
  const { random } = createWorld({ seed: 1 });
  const counts = [0, 0, 0, 0, 0, 0];
  for (let roll = 0; roll < 60_000; roll++) counts[random.whole(0, 5)]++;
  for (const count of counts) expect(Math.abs(count - 10_000)).toBeLessThan(300);
  const firsts = [0, 1, 2, -1, 2 ** 32, 2 ** 32 + 1].map((seed) =>
    createWorld({ seed }).random.between(0, 1),
  );
  expect(new Set(firsts).size).toBe(6);
  expect(() => createWorld({ seed: 0.5 })).toThrow("seed is 0.5");
  expect(() => random.pick([])).toThrow("one or more");
});
