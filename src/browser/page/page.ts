import { messageOf } from "../../engine/values/bad-value.ts";
import { adoptStyles, element } from "./dom.ts";

const STYLES = `
:root {
  --bv-back: #0d1017; --bv-panel: #171c27; --bv-edge: #39435a; --bv-text: #eef2f8;
  --bv-dim: #a3adc2; --bv-accent: #4de1ff; --bv-danger: #ff7088;
  --bv-font: system-ui, "Segoe UI", Roboto, sans-serif;
}
.bv-game { position: relative; width: 100%; height: 100%; overflow: hidden;
  background: var(--bv-back); color: var(--bv-text); font-family: var(--bv-font); }
body > .bv-game { position: fixed; inset: 0; }
.bv-game > canvas { position: absolute; inset: 0; width: 100%; height: 100%; touch-action: none; }
.bv-overlay { position: absolute; inset: 0; pointer-events: none; }
.bv-dropping::after { content: ""; position: absolute; inset: 0.6rem; z-index: 900; pointer-events: none;
  border: 4px dashed var(--bv-accent); border-radius: 1rem; }
.bv-notice { position: absolute; top: 18%; left: 50%; translate: -50% 0; z-index: 900; width: max-content; max-width: 80%;
  padding: 0.7em 1em; border: 2px solid var(--bv-danger); border-radius: 0.5em; background: var(--bv-panel);
  overflow-wrap: anywhere; pointer-events: none; }
.bv-cover { position: absolute; inset: 0; z-index: 1000; display: grid; place-content: center; gap: 1rem;
  padding: 1.5rem; background: var(--bv-back); overflow: auto; }
.bv-cover > * { margin: 0; max-width: 44rem; overflow-wrap: anywhere; }
.bv-cover h1 { font-size: 1.4rem; color: var(--bv-danger); }
.bv-cover progress { width: 16rem; accent-color: var(--bv-accent); }
.bv-cover pre { white-space: pre-wrap; font-size: 0.8rem; color: var(--bv-dim); }
`;

/** The game's place on the page: a canvas, an overlay for HTML, and the loading and error screens. */
export class Page {
  readonly root = element("div", "bv-game");
  readonly overlay = element("div", "bv-overlay");
  readonly #progress = element("progress", "");
  readonly #cover = element(
    "div",
    "bv-cover",
    element("label", "", element("p", "", "Loading…"), this.#progress),
  );
  readonly #notice = Object.assign(element("p", "bv-notice"), { role: "alert" });
  readonly #removed = new AbortController();

  constructor(parent: HTMLElement) {
    adoptStyles(STYLES, this.#removed.signal);
    this.root.append(this.overlay, this.#cover);
    parent.append(this.root);
  }

  showProgress(done: number, all: number): void {
    this.#progress.max = all;
    this.#progress.value = done;
  }

  showNotice(text: string): void {
    this.#notice.textContent = text;
    if (text) this.root.append(this.#notice);
    else this.#notice.remove();
  }

  reveal(): void {
    this.#cover.remove();
  }

  showError(title: string, error: unknown): void {
    const origin = error instanceof Error && error.cause instanceof Error ? error.cause : error;
    const trace = element(
      "pre",
      "",
      (origin instanceof Error && origin.stack) || "No trace is known.",
    );
    this.#cover.role = "alert";
    this.#cover.replaceChildren(
      element("h1", "", title),
      element("p", "", messageOf(error)),
      element("details", "", element("summary", "", "Details"), trace),
    );
    this.root.replaceChildren(this.#cover);
  }

  remove(): void {
    this.root.remove();
    this.#removed.abort();
  }
}
