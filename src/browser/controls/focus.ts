import type { Vec } from "../../engine/math/vec.ts";

export function focusablesIn(panel: HTMLElement): HTMLElement[] {
  const all = panel.querySelectorAll<HTMLElement>("button:enabled, input:enabled, [tabindex='0']");
  return [...all].filter((each) => each.getClientRects().length > 0);
}

export function focusOn(target: HTMLElement | undefined): void {
  target?.focus({ preventScroll: true });
  target?.scrollIntoView({ block: "nearest" });
}

/** Tab goes round within the window. */
export function focusNext(panel: HTMLElement, step: 1 | -1): void {
  const active = document.activeElement;
  const stops = focusablesIn(panel).filter(
    (each) => each === active || !each.matches(":not(:checked)[type=radio]"),
  );
  const index = active instanceof HTMLElement ? stops.indexOf(active) : -1;
  focusOn(stops.at(index < 0 ? Math.min(step, 0) : (index + step) % stops.length));
}

/** An input counts as large as the label that holds it. */
function boxOf(target: Element): DOMRect {
  return (target.closest("label") ?? target).getBoundingClientRect();
}

/** Moves the focus to the nearest control in a direction. Past the top or bottom it comes round. */
export function focusTowards(panel: HTMLElement, way: Vec): void {
  const all = focusablesIn(panel);
  const active = all.find((each) => each === document.activeElement);
  if (!active) {
    focusOn(all[0]);
    return;
  }
  const from = boxOf(active);
  const candidates = all
    .filter((each) => each !== active)
    .map((each) => {
      const to = boxOf(each);
      const gap = (before: number, after: number): number => Math.max(0, before, after);
      const ahead =
        way.x > 0
          ? to.left - from.right
          : way.x < 0
            ? from.left - to.right
            : way.y > 0
              ? to.top - from.bottom
              : from.top - to.bottom;
      const aside = way.x
        ? gap(to.top - from.bottom, from.top - to.bottom)
        : gap(to.left - from.right, from.left - to.right);
      const offCentre = way.x ? Math.abs(to.top - from.top) : Math.abs(to.left - from.left);
      return { each, ahead, cost: ahead + aside * (way.x ? 6 : 1.5) + offCentre / 50 };
    });
  const inFront = candidates.filter(({ ahead }) => ahead > -4);
  focusOn(
    (inFront.length > 0 || way.y === 0 ? inFront : candidates).sort((a, b) => a.cost - b.cost)[0]
      ?.each,
  );
}
