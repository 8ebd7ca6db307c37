import type { ObjectText } from "../../engine/formats/tiled/tile-map.ts";
import type { Size } from "../../engine/math/rect.ts";

function wrapped(context: CanvasRenderingContext2D, paragraph: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && context.measureText(longer).width <= width)
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Paints a text object in the box from the origin, cut to that box. */
export function paintText(
  context: CanvasRenderingContext2D,
  text: ObjectText,
  { width, height }: Size,
): void {
  context.beginPath();
  context.rect(0, 0, width, height);
  context.clip();
  context.font = `${text.italic ? "italic" : ""} ${text.bold ? "bold" : ""} ${text.pixelSize}px ${JSON.stringify(text.fontFamily)}, sans-serif`;
  context.fillStyle = text.color;
  const lines = text.text
    .split("\n")
    .flatMap((paragraph) => (text.wrap ? wrapped(context, paragraph, width) : paragraph));
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } =
    context.measureText("x");
  const top =
    (height - lines.length * (ascent + descent)) * { top: 0, center: 0.5, bottom: 1 }[text.alignY];
  for (const [row, line] of lines.entries()) {
    const length = context.measureText(line).width;
    const x = (width - length) * { left: 0, justify: 0, center: 0.5, right: 1 }[text.alignX];
    const baseline = top + row * (ascent + descent) + ascent;
    context.fillText(line, x, baseline);
    if (text.underline) context.fillRect(x, baseline + 1, length, text.pixelSize / 14);
    if (text.strikeout) context.fillRect(x, baseline - ascent / 3, length, text.pixelSize / 14);
  }
}
