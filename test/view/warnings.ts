import { afterEach, beforeEach, vi } from "vitest";

/** Gives a list of what the running test has said on `console.warn`. */
export function useWarnings() {
  const warnings = [];
  let spy;
  beforeEach(() => {
    warnings.length = 0;
    spy = vi.spyOn(console, "warn").mockImplementation((text) => warnings.push(text));
  });
  afterEach(() => spy.mockRestore());
  return warnings;
}
