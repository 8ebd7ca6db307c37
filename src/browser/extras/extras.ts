// Figures, panels and text. A game that has none of them never loads this.
import type { Quad, QuadSink } from "../view/quads.ts";
import type { Extras, Shown, Trimmings } from "../view/shown.ts";
import { type Cutter, paintFigure, reachOfShape } from "./figures.ts";
import { paintPanel } from "./panels.ts";
import { Texts } from "./texts.ts";

const MIDDLE = { x: 0.5, y: 0.5 };

export class AllExtras implements Extras {
  readonly texts = new Texts();
  readonly #cut: Cutter;

  /** What it holds is freed when `signal` aborts. */
  constructor(cut: Cutter, signal: AbortSignal) {
    this.#cut = cut;
    // A font that the page's own CSS names may come at any time.
    document.fonts.addEventListener("loadingdone", () => this.texts.clear(), { signal });
    signal.addEventListener("abort", () => {
      this.texts.clear();
      this.texts.tidy();
    });
  }

  get edition(): number {
    return this.texts.edition;
  }

  reachOf({ more: { figure, panel, text } = {} }: Shown): number {
    const layout = text && this.texts.layoutOf(text);
    return Math.max(
      figure ? reachOfShape(figure.shape) + figure.thickness : 0,
      panel ? Math.hypot(panel.width, panel.height) : 0,
      layout ? Math.hypot(layout.width, layout.height) + text.size + text.thickness : 0,
    );
  }

  figure({ figure, look }: Trimmings, quad: Quad, sink: QuadSink): void {
    if (figure) paintFigure(figure, look?.flash ?? null, quad, sink, this.#cut);
  }

  panel({ more: { panel, look } = {}, scaleX, scaleY }: Shown, quad: Quad, sink: QuadSink): void {
    if (panel) paintPanel(panel, { x: scaleX, y: scaleY }, look?.pivot ?? MIDDLE, quad, sink);
  }

  text({ text, look }: Trimmings, density: number, quad: Quad, sink: QuadSink): void {
    if (text) this.texts.paint(text, look, density, quad, sink);
  }
}
