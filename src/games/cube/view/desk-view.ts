import type { ControlEvent } from "byvalue";
import type { App, ViewHooks } from "byvalue/browser";
import { solvedCube } from "../rules/cube.ts";
import { facelets, parseFacelets, readStickers } from "../rules/facelets.ts";
import { type CubeActions, Desk, inverseOf } from "../rules/game.ts";
import { FACES } from "../rules/geometry.ts";
import { parseMoves } from "../rules/notation.ts";
import { inColors } from "./colors.ts";
import type { Model } from "./model.ts";
import { panel } from "./panel.ts";
import { Solver } from "./solver.ts";

const TURN_MS = 260;
const PLAY_PAUSE_MS = 240;
const HELP = "Turn or scramble it, or paint your own cube with white on top and green in front.";

/** The cube, its net, and the buttons that work them. */
export class DeskView implements ViewHooks<CubeActions> {
  readonly #app: App<CubeActions>;
  readonly #model: Model;
  readonly #solver = new Solver();
  readonly #state = { paint: 0, typed: "", status: HELP, failed: false, playing: false };
  /** The last move, which has been made and is shown catching up. */
  #turning = { move: 0, ageMs: Infinity };

  constructor(app: App<CubeActions>, model: Model) {
    this.#app = app;
    this.#model = model;
  }

  get #desk(): NonNullable<typeof Desk.value> {
    return this.#app.timeline.world.resource(Desk);
  }

  frame(elapsedMs: number): void {
    const desk = this.#desk;
    const state = this.#state;
    const { move, ageMs } = this.#turning;
    const left = matchMedia("(prefers-reduced-motion: reduce)").matches
      ? 0
      : Math.max(0, 1 - ageMs / TURN_MS);
    this.#model.draw(desk.stickers, {
      face: Math.floor(move / 3),
      quarters: -[1, 2, -1][move % 3] * left * left * (3 - 2 * left),
    });
    this.#turning.ageMs += elapsedMs;
    state.playing &&= desk.step < desk.answer.length;
    this.#app.controls.open(
      { id: "cube", title: "Cube", modal: true, style: "cube" },
      panel(desk, { ...state, progress: this.#solver.progress }),
    );
    if (state.playing && ageMs > TURN_MS + PLAY_PAUSE_MS) this.#step(true);
  }

  async control(event: ControlEvent): Promise<void> {
    if (event.kind === "back" || event.kind === "drag") return;
    const [verb, which] = event.control.split(" ");
    if (event.kind === "change" && verb !== "face") {
      Object.assign(
        this.#state,
        verb === "paint" ? { paint: event.value } : { typed: event.value },
      );
      return;
    }
    Object.assign(this.#state, { playing: verb === "play" && !this.#state.playing, failed: false });
    try {
      if (event.kind === "change") this.#paint(Number(which) * 9 + Number(event.value));
      else await this.#press(verb, which);
    } catch (error) {
      Object.assign(this.#state, {
        status: `${error instanceof Error ? error.message : error}.`,
        failed: true,
      });
    }
  }

  async #press(verb: string, which: string): Promise<void> {
    const app = this.#app;
    if (["turn", "apply", "scramble", "reset"].includes(verb)) this.#state.status = HELP;
    if (verb === "turn") {
      app.send("turn", { moves: which });
      this.#turning = { move: parseMoves(which)[0], ageMs: 0 };
    } else if (verb === "apply") this.#apply(this.#state.typed);
    else if (verb === "scramble") app.send("scramble", {});
    else if (verb === "reset") app.send("put", { stickers: facelets(solvedCube) });
    else if (verb === "back" || verb === "next") this.#step(verb === "next");
    else if (verb === "leave") location.search = "gallery";
    else if (verb === "solve") {
      const { stickers } = this.#desk;
      // By colour, so that a refusal speaks of what the player sees.
      const moves = await this.#solver.solve(parseFacelets(inColors(stickers)));
      app.send("answer", { stickers, moves });
      const count = parseMoves(moves).length;
      this.#state.status =
        count === 0
          ? "It is solved already."
          : `Solved in ${count} ${count === 1 ? "move" : "moves"}. Hold white on top and green in front.`;
    }
  }

  /** Exactly 54 letters, or letters that name colours, are stickers. All else is moves. */
  #apply(text: string): void {
    const letters = text.replace(/[\s,;|]/g, "");
    if (/^[a-z]+$/i.test(letters) && (letters.length === 54 || /[WYOG]/i.test(letters)))
      this.#app.send("put", { stickers: readStickers(text) });
    else {
      parseMoves(text);
      this.#app.send("turn", { moves: text });
    }
    this.#state.typed = "";
  }

  #paint(index: number): void {
    const { stickers } = this.#desk;
    // A centre says what its face is, so pressing one picks its colour up.
    if (index % 9 === 4) this.#state.paint = FACES.indexOf(stickers[index]);
    else
      this.#app.send("put", {
        stickers: stickers.slice(0, index) + FACES[this.#state.paint] + stickers.slice(index + 1),
      });
    this.#state.status = HELP;
  }

  #step(forwards: boolean): void {
    const { answer, step } = this.#desk;
    this.#turning = { move: forwards ? answer[step] : inverseOf(answer[step - 1]), ageMs: 0 };
    this.#app.send("step", { forwards });
  }
}
