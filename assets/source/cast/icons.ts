// The perks' icons, which are 16 pixels square, and those of the HUD.
import { type Cast, inked, type Picture, stack, within } from "./pixels.ts";
import { AMBER, BONE, CYAN, GREEN, INK, type Ramp, RED, STEEL } from "./ramps.ts";
import { box, pen } from "./shapes.ts";

// A sign is 12 pixels square. "1234" is the colour of its family, and "abcd" is steel.
const TIME = {
  encore:
    "22222....... 22222....... 2#2#33333... 222333333... 22233#3#3... ...333wwwwww ...333w44444 ...333w4#4#4 ......w4#4#4 ......w44444 ......w44443 ......4.43.3",
  "parting-gift":
    "..ww....ww.. ..w.w..w.w.. ...wwwwww... 44444ww44443 43333ww33332 22222cc22222 .4333ww3332. .4333ww3332. .4333ww3332. .4333ww3332. .3222cc2222. ............",
  thunderclap:
    "......www4.. .3...www4.3. 3...www4...3 3..www4....3 ..wwwwwww4.. ..444www4... 3...www4...3 3..www4....3 .3.ww4....3. ..ww4....... ..w4........ ............",
  "long-moment":
    ".dddddddddc. .bbbbbbbbbb. ..w......4.. ..w4333334.. ...w43334... ....w334.... ....w.34.... ...w..3.4... ..w..43..4.. ..w4433334.. .dddddddddc. .bbbbbbbbbb.",
  afterimage:
    "............ ............ 2.33.wwwwwww 2.33.w444444 2.33.w44#4#4 2.33.w44#4#4 2.33.w444444 2.33.4444443 2.33.3333333 ............ ..2222.3333. ............",
  "borrowed-time":
    "............ .444....444. 4ww44..44443 4w444#444443 44444#444433 44444#444433 .4444####33. ..44444433.. ...444433... ....4433.... .....33..... ............",
  hindsight:
    "...w........ ..ww........ .wwwwwwwww.. ..ww......w. ...w.......w ....dddd.... ..dd4333dd.. .dd43##32dd. ddd33##32ddc .cc333322cc. ..cc2222cc.. ....cccc....",
  "clean-slate":
    "..........dc .w.......dc. www.....dc.. .w.....dc... ......dc.... ...4wwc..... ..4444w3..w. .4444333.www 44434332..w. 4.43.32..... ..3.32...... ............",
  adrenaline:
    ".........d.. ..........d. .......d.dcd ......wwd... .....w444c.. ....w4433.c. ...w4433.... ..w4433..... ..4332...... ..d22....... .d.......... d...........",
  tether:
    ".......wwwww .......w4444 .......w#4#4 .......w4444 ......w.4.43 ....www..... ....w....... ..3ww....... 44443....... 3#3#3....... 33333....... 22222.......",
};
const WEAPONS = {
  sentry:
    "............ ..4444...... .4w4443dddd. .44#R33ccccd .433332bbbb. ..2222...... ...cb....... ..dccb...... .dc.c.cb.... dc..c..cb... c...b...b... ............",
  "booby-trap":
    "........w.4. .........w.. .......c4.w. ......c..... ....dcb..... ..444443.... .4w444433... .44#44#33... .444##333... .44#33#32... ..333322.... ...2222.....",
  honeymoon:
    "......RR.RR. ......RwRRR. ......RRRRr. .......RRr.. ........r... wwwwwwwwww.. 4444444443.. 3333333333.. .443.3...... .4333....... 443......... 332.........",
  "grand-entrance":
    ".....ww..... .....ww..... ....4ww3.... ....4ww3.... wwww4w443333 .4444444332. ..44444332.. ...444332... ..44433332.. ..443..332.. .43......32. ............",
  quickdraw:
    "............ ...wwwwwwwww 33.dddddddcc ...cccccbbb. 333.443.c... ....433c.... 33.443...ww. ...332..ww.. .......wwww. .........w.. ........w... ............",
  collector:
    "wwwwwww..... 4444443..... 43.......... 3.wwwwwwww.. ..dddddddc.. ..dc........ ..c.wwwwwwww ....44444443 ....3333332. ....43.3.... ...43....... ...32.......",
  "field-dressing":
    "........443. .......44443 ......444433 ....www4433. ...wwfwww3.. ...wfffww... ...wwfwww... ..44wwww.... .44443...... 444433...... 44433....... .333........",
  akimbo:
    "...wwwwwwwww ...444444443 ...443.3.... ..4433...... ..432....... ............ wwwwwwwww... ddddddddc... ....c.ddc... ......dccb.. .......ccb.. ............",
  "last-word":
    ".....ww..... 3...w444...3 .3..w443..3. ....w443.... ...cddccb... 33.w44433.33 ...w44433... ...w44433... .3.w44433.3. 3..w44433..3 ...222222... ...433332...",
  "time-bandit":
    ".....43..... ...444443... ..4wwwtww3.. .4wwwwtwww3. ############ .#ww####ww#. .##w#ww#w##. .4###ww###2. .4wwwwwwww2. ..3wwwwww2.. ...322222... ............",
};
const COMBAT = {
  "battering-ram":
    "..........w. ......4..w.. 33.444443..w ...4w44433ww 333444#333ww ...4433333ww 33.4333332ww ...333322..w ......2..w.. ..........w. ............ ............",
  parry:
    "..www....... ....www...4. .....ww..4.. ......ww..44 ......ww.... ......ww.443 ......ww4w43 ......ww.332 .....ww..... ....wdc..... ..ddc....... ............",
  "chain-reaction":
    "..4......... .4w4........ 4www4....4.. .4w4..4.43.. ..4.3.4443.. .....44ww443 ..4444wwww3. ....4wwww43. ....44ww4333 ...443443... ...3...33... ........3...",
  ricochet:
    ".......wwww. 3.......www. .3.....wwww. .33...ww..w. ..43..w4.... ..44.w4..... ...4444..... ..w.ww.w.... ............ dddddddddddd cbccbccbccbc ............",
  drill:
    "............ .....43..... .....43..... 44d..43..... 43ddc.3..... 43dcddc..... 43cddcddcww. 32ccbccbcc.. 32cbcb...... 32b..32..... .....32..... .....22.....",
  static:
    "......ww.... .....ww..... 443.ww...... 4w3wwwww.... 332...ww.... .....ww..... ....ww...443 ....wwwww4w3 ......w..332 .....w...... ....w....... ............",
  thorns:
    ".....w...... .w...w....w. ..w.dwc..w.. ...444443... ..d4w4433c.. www444333cww ..c443332b.. ...433322... ...322222... ..w..dc..w.. .w....w...w. ......w.....",
  plating:
    ".dddddddddc. .d44443333b. .d4w443333b. .d44443333b. .d44443333b. .d33332222b. .d33332222b. ..d333222b.. ..d333222b.. ...d3322b... ....dccb.... .....cb.....",
  bloodlust:
    ".....43..... .....43..... ....4433.... ...444333... ..44w43333.. ..4w443333.. .44#4333#32. .44##33##32. .4333333332. .33w####w22. ..3w3333w2.. ...222222...",
};

/** A dark tile with cut corners, which makes every icon the same size. */
function perk(ramp: Ramp, rows: string): Picture {
  const tile = (inset: number, color: number): Picture =>
    stack(
      box(inset - 7, inset - 8, 14 - inset * 2, 16 - inset * 2, color),
      box(inset - 8, inset - 7, 16 - inset * 2, 14 - inset * 2, color),
    );
  const sign = inked(pen(ramp, STEEL, GREEN)(-6, -6, rows));
  return stack(tile(0, ramp[1]), tile(1, ramp[0]), within(sign, tile(0, INK)));
}

const family = (ramp: Ramp, signs: Readonly<Record<string, string>>): Cast =>
  Object.fromEntries(Object.entries(signs).map(([id, rows]) => [`perk-${id}`, perk(ramp, rows)]));

const icon = (ramp: Ramp, rows: string): Picture => inked(pen(ramp, STEEL)(-5, -5, rows));

export const ICONS: Cast = {
  ...family(CYAN, TIME),
  ...family(AMBER, WEAPONS),
  ...family(RED, COMBAT),
  "icon-health": icon(
    GREEN,
    ".333..333. 3443333332 34w3333332 3333333332 3333333322 .33333322. ..333322.. ...3322... ....22....",
  ),
  "icon-time": icon(
    CYAN,
    "...4444... .44333333. .433#3332. 4333#33332 4333#33332 4333###332 4333333332 .33333332. .33222222. ...2222...",
  ),
  "icon-skull": icon(
    BONE,
    "..444443.. .44444433. 4444444332 4###44###2 4##R44R##2 4###43###2 .344##332. ..444332.. ..4#4#3#.. ..3.3.2...",
  ),
  "icon-lock": icon(
    AMBER,
    "...dddc... ..dc..cb.. ..dc..cb.. ..dc..cb.. 4444444443 4333##3332 4333##3332 43333#3332 4333333332 2222222221",
  ),
};
