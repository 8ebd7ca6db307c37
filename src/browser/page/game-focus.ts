/** How much of the window's width and height a parent covers if the game is all that the page is for. */
const WHOLE_SHARE = 0.9;

function canHoldFocus(target: Element): boolean {
  return target.getClientRects().length > 0 && !target.matches(":disabled, [inert] *");
}

/** Says whether the keys are the game's. In a `parent`, it shares them with the rest of the page. */
export class GameFocus {
  readonly root: HTMLElement;
  readonly #embedded: boolean;
  /** What last had the focus, if that was in the game. */
  #last: Element | undefined;

  constructor(root: HTMLElement, embedded: boolean, signal: AbortSignal) {
    this.root = root;
    this.#embedded = embedded;
    if (!embedded) return;
    Object.assign(root, { tabIndex: 0, role: "group", ariaLabel: "Game" });
    const follow = ({ type, target }: Event): void => {
      if (!(target instanceof Element && root.contains(target))) this.#last = undefined;
      else if (type === "focusin") this.#last = target;
      else this.take();
    };
    for (const type of ["focusin", "pointerdown"])
      window.addEventListener(type, follow, { signal, capture: true });
  }

  /** Whether the page has nothing else to show or to scroll. */
  get ownsPage(): boolean {
    if (!this.#embedded) return true;
    const { width = 0, height = 0 } = this.root.parentElement?.getBoundingClientRect() ?? {};
    return (
      width >= innerWidth * WHOLE_SHARE &&
      height >= innerHeight * WHOLE_SHARE &&
      document.documentElement.scrollHeight * WHOLE_SHARE <= innerHeight &&
      this.isOnlyGame
    );
  }

  get isOnlyGame(): boolean {
    return document.getElementsByClassName("bv-game").length === 1;
  }

  get held(): boolean {
    const active = document.activeElement ?? document.body;
    const game = active.closest(".bv-game");
    if (game || !this.#embedded) return (game ?? this.root) === this.root;
    return active === document.body && (this.#dropped || this.ownsPage);
  }

  /** Whether the focus fell to the page only because the control that had it went away. */
  get #dropped(): boolean {
    return this.#last !== undefined && !canHoldFocus(this.#last);
  }

  take(): void {
    if (this.#embedded && !this.root.contains(document.activeElement))
      this.root.focus({ preventScroll: true });
  }

  /** Keeps the focus in the game when a control of its own has dropped it. */
  keep(): void {
    if (document.activeElement === document.body && this.#dropped) this.take();
  }
}
