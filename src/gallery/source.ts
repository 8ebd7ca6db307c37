import { make } from "./elements.ts";

/** By file name: its lines, each as pieces of text with their kinds. The build writes it. */
export type Source = Record<string, (readonly [kind: string, text: string])[][]>;

/** An example's files, one at a time. */
export async function showSource(panel: HTMLElement): Promise<void> {
  const response = await fetch("source.json");
  if (!response.ok) throw new Error(`source.json: the server answered ${response.status}`);
  const source: Source = await response.json();
  const code = make("pre", { tabIndex: 0 });
  const tabs = Object.keys(source).map((file) =>
    make("button", { onclick: () => show(file) }, file),
  );
  const show = (file: string): void => {
    for (const tab of tabs) tab.ariaPressed = String(tab.textContent === file);
    code.replaceChildren(
      ...source[file].map((line) =>
        make(
          "code",
          {},
          ...line.map(([className, text]) => make("span", { className }, text)),
          "\n",
        ),
      ),
    );
    // It opens below the imports, which end at the first empty line.
    const first = code.children[source[file].findIndex((line) => line.every(([, text]) => !text))];
    code.scrollTo(0, 0);
    code.scrollBy(0, first.getBoundingClientRect().top - code.getBoundingClientRect().top);
  };
  panel.prepend(make("div", { className: "bar" }, ...tabs), code);
  show("game.ts");
}
