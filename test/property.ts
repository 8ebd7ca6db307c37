import fc from "fast-check";

/** Checks a property on seeded inputs, so that every run tries the same ones. */
export function forAll(arbitraries, check, numRuns = 100) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 20, numRuns, includeErrorInReport: true },
  );
}

export const between = (min, max) =>
  fc.integer({ min: min * 1000, max: max * 1000 }).map((each) => each / 1000);
