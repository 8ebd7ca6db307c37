import { oneOfRule } from "../../engine/values/bad-value.ts";
import { nearest } from "../../engine/values/slips.ts";

/** What to tell someone whose name is none of these. */
export function adviceOn(name: string, names: readonly string[]): string {
  const near = nearest(String(name), names);
  if (near !== undefined) return `Did you mean "${near}"?`;
  if (names.length === 0) return "startGame was given none.";
  const alike = names.filter((each) => each.slice(0, 3) === String(name).slice(0, 3));
  return `Try ${oneOfRule((alike.length > 0 ? alike : names).slice(0, 12))}.`;
}
