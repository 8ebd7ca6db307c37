import { clamp, type Rect, type Vec } from "byvalue";
import { Enemy } from "../../rules/enemies/enemy.ts";
import { ENEMIES } from "../../rules/enemies/kinds.ts";
import { type Placed, placed } from "../../rules/motion.ts";
import { Player } from "../../rules/player/player.ts";
import { Exit } from "../../rules/run/director.ts";
import type { HoldoutApp } from "../shell.ts";
import { Framing } from "./framing.ts";

/** In CSS pixels for each of the world's: at this scale the cube is over 26 wide. */
const LEAST_UPRIGHT_SCALE = 0.84;
const CAMERA = { width: 1040, height: 585 };
/** How far the picture of a cube or an exit reaches, in the world's pixels; and an enemy's, by its body. */
const REACH = 24;
const DRAWN_SIZE = 1.4;
/** Measuring makes the browser lay the page out, so it is not done in every frame. */
const MEASURE_MS = 90;

/** The part of the window that the panels leave free. The style sheets say where it is. */
export class Field {
  box: Rect = { x: 0, y: 0, width: innerWidth, height: innerHeight };
  /** The size of the text, in CSS pixels. */
  em = 16;
  readonly #app: HoldoutApp;
  readonly #framing = new Framing();
  #element: Element | null = null;
  #waitMs = 0;

  constructor(app: HoldoutApp) {
    this.#app = app;
  }

  /** The point of the world that is nearest to this one, and so far inside the field. */
  nearest({ x, y }: Vec, inset: number): Vec {
    const { box } = this;
    const from = this.#app.toWorld(box);
    const to = this.#app.toWorld({ x: box.x + box.width, y: box.y + box.height });
    return { x: clamp(x, from.x + inset, to.x - inset), y: clamp(y, from.y + inset, to.y - inset) };
  }

  /** Keeps the camera in it, and fades the panels that lie on something that matters. */
  frame(elapsedMs: number): void {
    this.#waitMs -= elapsedMs;
    if (this.#waitMs <= 0 || !this.#element?.isConnected) this.#measure();
    const fit = Math.min(innerWidth / CAMERA.width, innerHeight / CAMERA.height);
    // An upright window shows as much of the world as a wide one would, if the cube stays large enough.
    const even = Math.sqrt((innerWidth * innerHeight) / (CAMERA.width * CAMERA.height));
    const zoom = innerHeight > innerWidth ? Math.max(even, LEAST_UPRIGHT_SCALE) / fit : 1;
    const { box } = this;
    const framing = this.#framing;
    const scale = fit * zoom;
    framing.follow(this.#app, { width: box.width / scale, height: box.height / scale }, elapsedMs);
    const { centre } = framing;
    this.#app.effects.reframe({ zoom: zoom * framing.zoom || 1, within: box, centre });
  }

  #measure(): void {
    const app = this.#app;
    const { world } = app.timeline;
    this.#waitMs = MEASURE_MS;
    this.#element = document.querySelector(".hud .field") ?? document.querySelector(".field");
    if (!this.#element) return;
    this.box = this.#element.getBoundingClientRect();
    this.em = Number.parseFloat(getComputedStyle(this.#element).fontSize);
    const things = placed(world, [
      ...world.query(Player),
      ...world.query(Enemy),
      ...world.query(Exit),
    ]);
    const panels = [...document.querySelectorAll(".panel, .bv-touch button")];
    // All are measured before any is changed, or each would have the page laid out anew.
    const boxes = panels.map((panel) => panel.getBoundingClientRect());
    for (const [index, panel] of panels.entries()) {
      const box = boxes[index];
      const [from, to] = [app.toWorld(box), app.toWorld({ x: box.right, y: box.bottom })];
      const isBeneath = ({ id, x, y }: Placed): boolean => {
        const kind = world.read(id, Enemy, "kind");
        const reach = kind ? ENEMIES[kind].radius * DRAWN_SIZE : REACH;
        return Math.max(from.x - x, x - to.x, from.y - y, y - to.y) < reach;
      };
      panel.toggleAttribute("data-shy", things.some(isBeneath));
    }
  }
}
