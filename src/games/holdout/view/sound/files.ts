import { WEAPON_KINDS } from "../../rules/weapons/kinds.ts";

/** These keep their pitch. All others vary, so that they do not grate when repeated. */
export const TUNES =
  `wave cleared victory heal take death offer perk rare glint ready link chain-up chain-broke
  echo echo-end toll beam train-warn`.split(/\s+/);
const NOISES =
  `empty reload reloaded equip collect drop hit kill hurt throw blast rewind ping dash swing crack warn
  fuse spit roar echo-shot time slow frenzy zap sweep clank skitter squish summon charge enrage finale
  train flame-warn flame arc-warn arc`.split(/\s+/);

export const SOUNDS = Object.fromEntries(
  [...TUNES, ...NOISES, ...WEAPON_KINDS].map((name) => [name, `sounds/${name}.wav`]),
);

/** The layer that carries the melody, for each arena in turn. */
export const LEADS = ["yard", "foundry", "reactor"];

// The first is the one that the toolkit keeps decoded.
export const MUSIC = Object.fromEntries(
  ["calm", "fight", ...LEADS, "boss"].map((name) => [
    name,
    [`music/${name}.ogg`, `music/${name}.mp3`],
  ]),
);
