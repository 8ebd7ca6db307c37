/** The usual colours, with white on top and green in front. */
export const COLORS: Readonly<Record<string, { readonly name: string; readonly css: string }>> = {
  U: { name: "white", css: "#f4f7fc" },
  R: { name: "red", css: "#ff5a5f" },
  F: { name: "green", css: "#3fd07f" },
  D: { name: "yellow", css: "#ffd93d" },
  L: { name: "orange", css: "#ff9a3d" },
  B: { name: "blue", css: "#5b9dff" },
};

/** The stickers by their colours' initials, a face to a word. */
export function inColors(stickers: string): string {
  return stickers
    .replace(/./g, (letter) => COLORS[letter].name[0].toUpperCase())
    .replace(/.{9}(?=.)/g, "$& ");
}
