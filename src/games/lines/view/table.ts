import { type Control, type ControlEvent, field, type Vec } from "byvalue";
import type { App, ViewHooks } from "byvalue/browser";
import { Blocked, History, type LinesActions, Moved, present } from "../rules/game.ts";
import { type Hint, hint } from "../rules/hint.ts";
import { isOver } from "../rules/lines.ts";
import { type Still, stillsOf } from "./stills.ts";

const SIZES = [7, 9, 11];
const HELP = "Pick a ball, then a free cell. Five in a row, column or diagonal vanish.";

const isAt = (a: Vec | undefined, b: Vec): boolean => a?.x === b.x && a.y === b.y;

/** The board and all round it. */
export class Table implements ViewHooks<LinesActions> {
  readonly #app: App<LinesActions>;
  readonly #scores;
  #ready = false;
  #picked: Vec | undefined;
  #hint: Hint | undefined;
  #stills: Still[] = [];
  #stillMs = 0;
  #status = HELP;
  /** The size of the new game that the player has asked for once, while a game is under way. */
  #askedSize: number | undefined;

  constructor(app: App<LinesActions>) {
    this.#app = app;
    this.#scores = app.stored({
      name: "scores",
      version: 1,
      fields: { bestBySize: field.dictionary(0) },
    });
    app.history
      .continue()
      .catch((error: Error) => app.notify(error.message))
      .finally(() => {
        this.#ready = true;
      });
  }

  tick(): void {
    const { world } = this.#app.timeline;
    const { board, score } = present(world);
    for (const turn of world.events(Moved)) {
      this.#stills = stillsOf(turn);
      this.#stillMs = 0;
      this.#picked = undefined;
      this.#status = turn.cleared.length > 0 ? `${turn.cleared.length} balls vanish.` : "";
    }
    if (world.events(Blocked).length > 0) {
      this.#status = "There is no free path to that cell.";
      this.#app.playSound("no");
    }
    const { bestBySize } = this.#scores.value;
    if (score > (bestBySize[board.width] ?? 0) && !this.#app.history.watching)
      this.#scores.set({ bestBySize: { ...bestBySize, [board.width]: score } });
  }

  frame(elapsedMs: number): void {
    if (!this.#ready) return;
    const [still] = this.#stills;
    if (still?.sound && this.#stillMs === 0) this.#app.playSound(still.sound);
    if (still) this.#stillMs += elapsedMs;
    this.#app.controls.open({ id: "lines", title: "Lines", modal: true, style: "lines" }, [
      this.#board(still),
      this.#side(),
    ]);
    if (!still || this.#stillMs < still.durationMs) return;
    this.#stills.shift();
    this.#stillMs = 0;
    if (this.#stills.length === 0 && isOver(present(this.#app.timeline.world)))
      this.#app.playSound("full");
  }

  action(name: "undo" | "redo" | "hint"): void {
    this.#stills = [];
    this.#hint = name === "hint" ? hint(present(this.#app.timeline.world)) : undefined;
    this.#picked = this.#hint?.from;
    this.#status = this.#hint
      ? `Try row ${this.#hint.to.y + 1}, column ${this.#hint.to.x + 1}.`
      : "";
    if (name !== "hint") this.#app.send("travel", { by: name === "undo" ? -1 : 1 });
  }

  control(event: ControlEvent): void {
    const asked = this.#askedSize;
    const { width } = present(this.#app.timeline.world).board;
    const cellAt = (index: number): Vec => ({ x: index % width, y: Math.floor(index / width) });
    this.#askedSize = undefined;
    if (event.kind === "back") this.#picked = undefined;
    else if (event.control === "undo" || event.control === "redo" || event.control === "hint")
      this.action(event.control);
    else if (event.control === "leave") location.search = "gallery";
    else if (event.control === "new") this.#restart(asked ?? width, asked !== undefined);
    else if (event.kind === "drag") {
      if (typeof event.to?.index === "number" && event.to.index !== event.index)
        this.#move(cellAt(event.index), cellAt(event.to.index));
    } else if (event.kind === "change" && event.control === "size")
      this.#restart(Number(event.value), false);
    else if (event.kind === "change") this.#choose(cellAt(Number(event.value)));
  }

  #restart(size: number, confirmed: boolean): void {
    const position = present(this.#app.timeline.world);
    if (position.score > 0 && !isOver(position) && !confirmed) {
      this.#askedSize = size;
      return;
    }
    this.#app.send("restart", { size });
    this.#stills = [];
    this.#picked = this.#hint = undefined;
    this.#status = HELP;
  }

  #choose(cell: Vec): void {
    this.#stills = [];
    if (present(this.#app.timeline.world).board.at(cell.x, cell.y)) {
      this.#picked = isAt(this.#picked, cell) && !this.#hint ? undefined : cell;
      this.#app.playSound("pick");
    } else if (this.#picked) this.#move(this.#picked, cell);
  }

  #move(from: Vec, to: Vec): void {
    this.#hint = undefined;
    this.#app.send("move", { from, to });
  }

  #board(still: Still | undefined): Control {
    const board = still?.board ?? present(this.#app.timeline.world).board;
    const slots = [...board].map((cell) => ({
      text: `Row ${cell.y + 1}, column ${cell.x + 1}: ${cell.value?.color ?? "free"}`,
      icon: cell.value?.color ?? "",
      style: still?.marked.some((each) => isAt(each, cell))
        ? still.style
        : isAt(this.#hint?.to, cell)
          ? "hinted"
          : "",
    }));
    const picked =
      this.#picked && board.at(this.#picked.x, this.#picked.y)
        ? this.#picked.y * board.width + this.#picked.x
        : null;
    return {
      kind: "slots",
      id: "board",
      text: "Board",
      style: "board",
      columns: board.width,
      slots,
      value: picked,
    };
  }

  #side(): Control {
    const { world } = this.#app.timeline;
    const position = present(world);
    const { positions, at } = world.resource(History);
    const size = position.board.width;
    const over = isOver(position) && this.#stills.length === 0;
    const key = (action: "undo" | "redo" | "hint"): string => this.#app.prompt(action);
    const figure = (id: string, value: number): Control => ({
      kind: "column",
      id,
      style: "figure",
      children: [
        { kind: "label", id: `${id} name`, text: id, role: "heading" },
        { kind: "label", id: `${id} value`, text: String(value), style: "value" },
      ],
    });
    const status = this.#askedSize
      ? "Press again to give this game up."
      : over
        ? `The board is full. You scored ${position.score}.`
        : this.#status;
    return {
      kind: "column",
      id: "side",
      style: "side",
      children: [
        {
          kind: "row",
          id: "figures",
          children: [
            figure("Score", position.score),
            figure("Best", this.#scores.value.bestBySize[size] ?? 0),
          ],
        },
        {
          kind: "row",
          id: "next",
          style: "next",
          children: [
            { kind: "label", id: "next name", text: "Next", role: "heading" },
            ...position.next.map(
              (color, index): Control => ({
                kind: "label",
                id: `next ${index}`,
                icon: color,
                text: color,
              }),
            ),
          ],
        },
        {
          kind: "label",
          id: "status",
          role: "status",
          text: status,
          style: over ? "status over" : "status",
        },
        {
          kind: "row",
          id: "steps",
          style: "bv-spread steps",
          children: [
            { kind: "button", id: "undo", text: "Undo", key: key("undo"), disabled: at === 0 },
            {
              kind: "button",
              id: "redo",
              text: "Redo",
              key: key("redo"),
              disabled: at === positions.length - 1,
            },
            { kind: "button", id: "hint", text: "Hint", key: key("hint"), disabled: over },
          ],
        },
        {
          kind: "choice",
          id: "size",
          text: "Size",
          value: String(this.#askedSize ?? size),
          options: [...new Set([...SIZES, size])].map((each) => ({
            value: String(each),
            text: `${each}×${each}`,
          })),
        },
        {
          kind: "row",
          id: "more",
          style: "bv-spread",
          children: [
            {
              kind: "button",
              id: "new",
              text: this.#askedSize ? "Start anew?" : "New game",
              style: over || this.#askedSize ? "bv-primary" : "",
            },
            { kind: "button", id: "leave", text: "Gallery" },
          ],
        },
      ],
    };
  }
}
