import { mustBe } from "../values/bad-value.ts";
import type { Definition, Filled } from "./definitions.ts";

/** Names that start so belong to the toolkit. A game uses them without declaring them. */
const TOOLKIT_PREFIX = "byvalue.";

/** The definitions that one world has met. It keeps two of them from sharing a name. */
export class Registry {
  readonly #bySerial: (Definition | undefined)[] = [];
  readonly #byName = new Map<string, Definition>();
  /** In a game's world, all that the game declares; anything else could not be loaded from a save. */
  readonly #declared: ReadonlySet<Definition> | undefined;

  constructor(declared?: readonly Definition[]) {
    this.#declared = declared && new Set(declared);
    for (const each of declared ?? []) this.admit(each, each.kind);
  }

  declares(definition: Definition): boolean {
    return this.#declared?.has(definition) ?? false;
  }

  admit(definition: Definition, kind: Definition["kind"]): void {
    if (definition?.kind !== kind)
      throw mustBe(definition?.name ?? definition, `made by ${kind}()`, `The ${kind}`);
    if (this.#bySerial[definition.serial] !== definition) this.#meet(definition);
  }

  #meet(definition: Definition): void {
    const { name, kind } = definition;
    if (this.#byName.has(`${kind} ${name}`)) {
      throw new Error(
        `Two different ${kind}s are named "${name}". Define it once and import it, or rename one`,
      );
    }
    if (
      this.#declared &&
      kind !== "event" &&
      !name.startsWith(TOOLKIT_PREFIX) &&
      !this.declares(definition)
    ) {
      throw new Error(
        `The ${kind} "${name}" is not declared here. List it in defineGame: under "state" for the world, or "spared" for the timeline`,
      );
    }
    this.#byName.set(`${kind} ${name}`, definition);
    this.#bySerial[definition.serial] = definition;
  }

  /** Admits the definition behind a value such as `Position({ x: 4 })`. */
  admitFilled(filled: Filled<Definition["kind"]>, kind: Definition["kind"]): void {
    if (typeof filled === "function") {
      throw new TypeError(
        `A ${kind} was passed where its value belongs. Call it, as in Health() or Health({ points: 3 })`,
      );
    }
    if (!filled?.definition) throw mustBe(filled, `the value of a ${kind}`, "The argument");
    this.admit(filled.definition, kind);
  }
}
