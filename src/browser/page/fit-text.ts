import { warnOnce } from "../../engine/values/slips.ts";

/** Has the text of a game in `parent` follow its own box, unless the page has set `--bv-size`. */
export function fitText(root: HTMLElement, parent: HTMLElement, signal: AbortSignal): void {
  const observer = new ResizeObserver(() => {
    const { clientWidth, clientHeight } = root;
    if (clientWidth > 0 && clientHeight === 0)
      warnOnce(`The game cannot be seen, since its "parent" has no height. Give it one in CSS.`);
    const style = getComputedStyle(parent);
    const isDefault =
      style.getPropertyValue("--bv-size") === style.getPropertyValue("--bv-window-size");
    root.classList.toggle("bv-fitted", isDefault);
    root.style.setProperty("--bv-width", `${clientWidth}px`);
    root.style.setProperty("--bv-height", `${clientHeight}px`);
  });
  observer.observe(root);
  signal.addEventListener("abort", () => observer.disconnect());
}
