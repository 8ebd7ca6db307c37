import { TICKS_PER_SECOND } from "byvalue";
import { Blocked } from "../../rules/enemies/shields.ts";
import { Arrived } from "../../rules/enemies/spawning.ts";
import type { HoldoutApp } from "../shell.ts";

const TIP_TICKS = 6 * TICKS_PER_SECOND;

/** Remarks that show for a few seconds of play, each once in a run. */
export class Tips {
  readonly #given = new Set<string>();
  readonly #due: string[] = [];
  #ticks = 0;

  get current(): string | undefined {
    return this.#due[0];
  }

  give(text: string): void {
    if (!this.#given.has(text)) this.#due.push(text);
    this.#given.add(text);
  }

  tick({ timeline: { world } }: HoldoutApp): void {
    if (world.events(Blocked).length > 0)
      this.give("A shield! Leave an echo in front, and get behind it");
    if (world.events(Arrived).some(({ kind }) => kind === "stalker"))
      this.give("No rewind moves a stalker, and none heals it");
    if (this.#due.length === 0 || ++this.#ticks < TIP_TICKS) return;
    this.#due.shift();
    this.#ticks = 0;
  }
}
