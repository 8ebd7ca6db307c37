import { expect, test } from "vitest";
import { Particles } from "../../src/browser/effects/particles.ts";

function seenAt(particles, nowMs) {
  const seen = [];
  particles.visit(nowMs, (_burst, _ageMs, x, _y, _rotation, scale, opacity) =>
    seen.push({ x, scale, opacity }),
  );
  return seen;
}

const burst = { name: "dot", at: { x: 10, y: 0 }, angle: 0, speed: 100, lifeMs: 1000, grow: 3 };

test("a particle flies, grows and fades by its age, forwards and backwards, and is gone at its end", () => {
  const particles = new Particles();
  particles.emit(burst, 500);
  expect([1250, 750, 1500].map((now) => seenAt(particles, now))).toEqual([
    [{ x: 85, scale: 2.5, opacity: 0.5 }],
    [{ x: 35, scale: 1.5, opacity: 1 }],
    [],
  ]);
});

test("a rewind to before its birth takes a particle away for good", () => {
  const particles = new Particles();
  particles.emit(burst, 500);
  expect([400, 600].map((now) => seenAt(particles, now))).toEqual([[], []]);
});

test("drag brings a particle to rest, and the oldest give way past the limit", () => {
  const particles = new Particles();
  for (const x of [0, 50]) particles.emit({ ...burst, at: { x, y: 0 }, count: 2500, drag: 0.5 }, 0);
  const places = seenAt(particles, 900).map(({ x }) => x);
  expect(places).toEqual(Array(2500).fill(expect.closeTo(50 + 100 / 60 / Math.LN2, 3)));
});
