// Writes the JSON that Aseprite's command line would, so that a test knows where each frame went.

/**
 * A sprite is { title, length, tags: { name: [from, to] }, layers, empty }. Returns the file, and for
 * each of its frames what it shows, as "hero 2" or "hero head 2". A frame's x is its index.
 */
export function exportSheet(sprites, options = {}) {
  const { format, tagFormat = "{tag}", splitTags, splitLayers, tag: only, range } = options;
  const frames = [];
  const shows = [];
  const frameTags = [];
  for (const { title, length, tags = {}, layers = ["Layer 1"], empty = [] } of sprites) {
    const all = Object.entries(tags).map(([name, [from, to]]) => ({ name, from, to }));
    for (const tag of all)
      frameTags.push({ ...tag, name: fill(tagFormat, { title, tag: tag.name }) });
    const chosen = all.filter(({ name }) => splitTags || name === only);
    for (const part of chosen.length > 0 ? chosen : [undefined]) {
      const [from, to] = part ? [part.from, part.to] : (range ?? [0, length - 1]);
      for (const layer of splitLayers ? layers : [undefined]) {
        const usual = `{title}${layer ? " ({layer})" : ""}${part ? " #{tag}" : ""}${to > from ? " {frame}" : ""}.{extension}`;
        for (let at = from; at <= to; at++) {
          if (empty.includes(at)) continue;
          const inner = part ?? all.findLast((each) => each.from <= at && at <= each.to);
          const filename = fill(format ?? usual, {
            title,
            layer,
            extension: "aseprite",
            tag: inner?.name,
            frame: at - from,
            tagframe: at - (inner?.from ?? from),
          });
          frames.push({ filename, frame: { x: frames.length, y: 0, w: 1, h: 1 }, duration: 100 });
          shows.push([title, layer, at].filter((word) => word !== undefined).join(" "));
        }
      }
    }
  }
  const layers = sprites.flatMap((sprite) => sprite.layers ?? []).map((name) => ({ name }));
  const meta = { app: "https://www.aseprite.org/", version: "1.3.7", frameTags, layers };
  return { json: { frames, meta: { ...meta, ...options.meta } }, shows };
}

/** "{frame001}" counts from 1, in three digits. */
function fill(format, values) {
  return format.replace(/\{([a-z]+)(\d*)\}/g, (_, key, digits) =>
    digits
      ? String(values[key] + Number(digits)).padStart(digits.length, "0")
      : (values[key] ?? ""),
  );
}
