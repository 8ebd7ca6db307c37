import type { Control } from "../../engine/controls/control.ts";
import type { ControlEvent, Controls } from "../../engine/controls/controls.ts";
import { saveGame } from "../../engine/history/saves.ts";
import type { Actions } from "../../engine/input/actions.ts";
import { download } from "./download.ts";
import type { Saves } from "./saves.ts";
import { SAVES_WINDOW, type Session } from "./session.ts";
import type { Slot } from "./slots.ts";

interface Host<A extends Actions> {
  readonly controls: Controls;
  readonly session: Session<A>;
  chooseFiles(): void;
}

/** The window in which a player saves, loads, deletes, exports and imports. */
export class SavesWindow<A extends Actions> {
  readonly #host: Host<A>;
  readonly #saves: Saves<A>;
  #slots: readonly Slot[] = [];
  #canSave = false;
  #name = "";
  #status = "";
  /** The slot whose Delete has been pressed once. */
  #doomed: Slot | undefined;

  constructor(host: Host<A>, saves: Saves<A>) {
    this.#host = host;
    this.#saves = saves;
  }

  async open(canSave: boolean): Promise<void> {
    this.#canSave = canSave;
    this.#status = "";
    this.#slots = [];
    try {
      this.#slots = await this.#saves.slots.list();
    } finally {
      // Without storage, a game can still be exported and imported.
      this.#show();
    }
  }

  async handle(event: ControlEvent): Promise<void> {
    const { controls, session } = this.#host;
    const [verb, key] = event.kind === "back" ? ["close"] : event.control.split(" ");
    const slot = this.#slots.find((each) => each.key === key);
    const doomed = this.#doomed;
    this.#doomed = undefined;
    if (event.kind === "change") this.#name = String(event.value);
    else if (verb === "close") controls.close(SAVES_WINDOW);
    else if (verb === "import") this.#host.chooseFiles();
    else if (verb === "export")
      download(session.live.game.id, "save", slot?.text ?? saveGame(session.live));
    else if (verb === "load" && slot) await this.#saves.load(slot);
    else if (verb === "delete" && slot !== doomed) this.#doomed = slot;
    else {
      if (slot) await this.#saves.slots.remove(slot);
      else await this.#saves.saveAs(this.#wantedName(), this.#namesake());
      this.#status = slot ? "Deleted." : `Saved as ${this.#wantedName()}.`;
      this.#slots = await this.#saves.slots.list();
    }
    if (controls.windows.includes(SAVES_WINDOW)) this.#show();
  }

  #wantedName(): string {
    let number = 1;
    while (this.#slots.some(({ name }) => name === `Save ${number}`)) number++;
    if (this.#name.trim() === "") this.#name = `Save ${number}`;
    return this.#name.trim();
  }

  #namesake(): Slot | undefined {
    return this.#slots.find(({ name }) => name === this.#name.trim());
  }

  #show(): void {
    const button = (id: string, text: string, style = ""): Control => ({
      kind: "button",
      id,
      text,
      style,
    });
    const rows = this.#slots.map((slot): Control => {
      const when = new Date(slot.savedAt).toLocaleString(undefined, {
        dateStyle: "medium",
        timeStyle: "short",
      });
      const title = [slot.name ?? "Autosave", this.#saves.describe(slot)].filter(Boolean);
      const children = [
        {
          kind: "label",
          id: `name ${slot.key}`,
          text: `${title.join(": ")}\n${when}`,
          style: "bv-grow",
        } as const,
        button(`load ${slot.key}`, "Load"),
        button(`export ${slot.key}`, "Export"),
        button(`delete ${slot.key}`, slot === this.#doomed ? "Sure?" : "Delete"),
      ];
      return { kind: "row", id: `slot ${slot.key}`, children };
    });
    const saving: Control = {
      kind: "row",
      id: "saving",
      children: [
        {
          kind: "textField",
          id: "name",
          text: "Name",
          value: this.#name,
          maxLength: 40,
          style: "bv-grow",
        },
        button("save", this.#namesake() ? "Overwrite" : "Save", "bv-primary bv-first"),
      ],
    };
    this.#host.controls.open(
      { id: SAVES_WINDOW, title: "Saved games", modal: true, style: "bv-saves" },
      [
        ...(this.#canSave ? [saving] : []),
        {
          kind: "column",
          id: "slots",
          style: "bv-scroll",
          children:
            rows.length > 0 ? rows : [{ kind: "label", id: "none", text: "Nothing is saved yet." }],
        },
        { kind: "label", id: "status", role: "status", text: this.#status },
        {
          kind: "row",
          id: "more",
          style: "bv-spread",
          children: [
            ...(this.#canSave ? [button("export", "Export this game")] : []),
            button("import", "Import a file"),
            button("close", "Back"),
          ],
        },
      ],
    );
  }
}
