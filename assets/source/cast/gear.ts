// Weapons point right, with the barrel on the line y = 0. Each has a silhouette of its own.
import { type Cast, film, inked, type Picture, recolor, stack } from "./pixels.ts";
import {
  AMBER,
  CYAN,
  FIRE,
  GREEN,
  IRON,
  OLIVE,
  type Ramp,
  RED,
  RUST,
  STEEL,
  VIOLET,
  WOOD,
} from "./ramps.ts";
import { pen, shadow } from "./shapes.ts";

const gun = (trim: Ramp, x: number, y: number, rows: string): Picture =>
  inked(pen(STEEL, trim, IRON)(x, y, rows));

const supply = (ramp: Ramp, rows: string): Picture =>
  stack(shadow(6, 7, 2), inked(pen(STEEL, ramp, AMBER)(-5, -5, rows)));

const GRENADE = inked(
  pen(STEEL, OLIVE)(
    -4,
    -6,
    `
  ...443y.
  ...221.y
  ..cddc3.
  .cdwdcb3
  cdbdbcb2
  ccccccba
  cbacabaa
  bcbcbbba
  .babaaa.
  ..aaaa..`,
  ),
);

export const GEAR: Cast = {
  pistol: gun(
    AMBER,
    -5,
    -3,
    `
    .2.......2.
    4444444444w
    32323333332
    2222222111.
    .cdb.1.....
    .cb11......
    ccb........
    bba........`,
  ),
  revolver: gun(
    WOOD,
    -7,
    -3,
    `
    .2...........3.
    ..34w443444444w
    ..3212132222222
    .c3444431111...
    cdc21212.......
    dcb.1.1........
    ccb..1.........
    bba............`,
  ),
  "machine-pistol": gun(
    VIOLET,
    -6,
    -4,
    `
    .2.......2...
    4444444444...
    43g3g3g333443
    3333333332221
    2222222222...
    ..cdb.1.gf...
    ..ccb11.gf...
    ..ccb........
    ...dc........
    ...cb........
    ...ba........`,
  ),
  rifle: gun(
    AMBER,
    -12,
    -4,
    `
    ........hggh.............
    .........ff...........3..
    hggg.44444444444dddc..3..
    gggff43333g3g333cccb4444w
    ggfff22222222222bbba2221.
    gff....gf.1.cdb..........
    ff.....gf1..ccb..........
    ......gf.....ccb.........
    ..............ba.........`,
  ),
  shotgun: gun(
    RUST,
    -12,
    -2,
    `
    ........44444444444444w4
    ...cddcc4333322222222221
    cdddcccb3333344444444443
    ccccbbba2222211cdcdcdc1.
    cbbba...1.1....bbbbbba..
    bba......1..............`,
  ),
  "rail-gun": gun(
    CYAN,
    -13,
    -4,
    `
    ......44444................
    hgg..4w333344444444444444w.
    gggf43d3d3d322222222222221.
    ggff33c3c3c3cddwddwddwd....
    gfff32b2b2b2bccccccccb.....
    gff..222222234444444444443.
    ff....gf.1..2222222222211..
    ......gf1..................
    .....gf....................`,
  ),
  launcher: gun(
    GREEN,
    -12,
    -6,
    `
    ..........hRg...........
    ..........gff.....cddc..
    cb................cddcc.
    cc444cd44444444444ccccb2
    cb333bc333y#y#3333cccbb1
    bb333bc333#y#y3333bbbbb1
    bb222ab22222222222bbbba1
    ba111aa11111111111bbbaa.
    aa......gf....gf..aaaa..
    ........gf....ff........
    ........ff..............`,
  ),
  "ricochet-gun": gun(
    CYAN,
    -10,
    -5,
    `
    .......4444.......4w
    .....44333332...443.
    ....43bccccb324432..
    hggg3bcdwwdcb332....
    gggf3bcw##wcb2dd....
    gfff3bcdwwdcb2cc....
    gf..32bccccb2233....
    gf...22222221.2233..
    ff.....1111.....222.
    ..................21`,
  ),
  bullets: supply(
    AMBER,
    `
    .w..w..w..
    .dc.dc.dc.
    .dc.dc.dc.
    .cb.cb.cb.
    4444444443
    3ddddddcc2
    3c#c#c#cb2
    3cbbbbbbb2
    2222222221`,
  ),
  shells: supply(
    RUST,
    `
    dcb.......
    dcb.dcb...
    dcb.dcb.dc
    dcb.dcb.dc
    dcb.dcb.cb
    hgf.hgf.gf
    4444444443
    3cdcccccb2
    2222222221`,
  ),
  cells: supply(
    CYAN,
    `
    .43...43..
    4443.4443.
    dccb.dccb.
    dcwb.dcwb.
    dwwb.dwwb.
    dwcb.dwcb.
    dccb.dccb.
    4444444443
    2222222221`,
  ),
  rockets: supply(
    GREEN,
    `
    ....dc....
    ...ddcb...
    ...dccb...
    ...4432...
    ...4y#2...
    ...4332...
    ..c4332b..
    .cc4332bb.
    .cb.gf.ba.`,
  ),
  medkit: stack(
    shadow(6, 8, 2),
    inked(
      pen(STEEL, GREEN)(
        -6,
        -6,
        `
    ....2222....
    ....2..2....
    .4444444444.
    4w444cb44443
    44444cb44443
    444cccccb443
    444bbcbbb443
    44444cb44443
    34444bb44432
    .2222222222.`,
      ),
    ),
  ),
  grenade: GRENADE,
  "grenade-lit": film(2, 130, (frame) => recolor(GRENADE, OLIVE, frame ? FIRE : RED)),
};
