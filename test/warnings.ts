import { onTestFinished, vi } from "vitest";

/** The list that this test's `console.warn` calls go to. */
export function catchWarnings() {
  const warnings = [];
  const spy = vi.spyOn(console, "warn").mockImplementation((text) => warnings.push(text));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}
