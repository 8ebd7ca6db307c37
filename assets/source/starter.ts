const coin = (width: number): string =>
  `<ellipse cx="16" cy="16" rx="${width}" ry="9" fill="#ffc93c" stroke="#b9800f" stroke-width="1.5"/>
   <ellipse cx="16" cy="16" rx="${width * 0.3}" ry="5" fill="#fff0b3"/>`;

const TILES = [
  `<rect x="5" y="2" width="22" height="28" rx="6" fill="#ff7a59"/>
   <rect x="15" y="9" width="3" height="7" rx="1.5" fill="#1b2440"/>
   <rect x="21" y="9" width="3" height="7" rx="1.5" fill="#1b2440"/>`,
  `<rect x="0.75" y="0.75" width="30.5" height="30.5" rx="3" fill="#46598f"/>
   <rect x="0.75" y="0.75" width="30.5" height="7" rx="3" fill="#7189cc"/>`,
  coin(9),
  coin(6),
  coin(2.5),
  `<rect width="32" height="32" fill="#fff"/>`,
];

/** The starter's sheet: one row of 32-pixel tiles, drawn at four times that size. The last is for tinting. */
export const STARTER_SHEET = {
  width: 128 * TILES.length,
  height: 128,
  svg: TILES.map((tile, at) => `<g transform="translate(${128 * at}) scale(4)">${tile}</g>`).join(
    "",
  ),
};
