/** A new element. Its text is set as text, so it can never be taken for markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function canAdoptStyles(): boolean {
  return "adoptedStyleSheets" in document;
}

/**
 * Adds rules to the page until `signal` aborts. They go in a cascade layer, so a game's own style
 * sheet wins over them, and not in a <style> element, which a strict content security policy forbids.
 */
export function adoptStyles(css: string, signal?: AbortSignal): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`@layer byvalue { ${css} }`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  signal?.addEventListener("abort", () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  });
}

export function isTyping(target: EventTarget | null): boolean {
  const takesText =
    target instanceof HTMLInputElement && !/^(checkbox|radio|range|button)$/.test(target.type);
  return (
    takesText ||
    target instanceof HTMLTextAreaElement ||
    (target instanceof HTMLElement && target.isContentEditable)
  );
}
