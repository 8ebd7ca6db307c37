// Who plays what. The game mixes the layers: calm always, fight and the arena's own in a wave, and boss on top.
import { BAND } from "./band.ts";
import type { Layer } from "./mixdown.ts";
import { chords, hits, melody, type Pattern, pattern, throughout } from "./notes.ts";

const WHOLE = "0---------------";
const ONCE = "x".padEnd(128, ".");

const KICK: Pattern = {
  theme: "x...x...x...x... > x...x...x.x.....",
  answer: "x...x...x...x... x...x...x...x.x. > x..x..x.x.......",
  lament: "x.....x...x..... x.....x...x..x.. > x.....x.x.......",
  hollow: "x.........x..... x..x............",
  climb: "x...x...x...x... > x.x.x.x.x.x.x.x. x.x.x.x.x.......",
  peak: "x...x...x...x... x...x...x..xx... > x...x...x.......",
  homing: "x..x..x...x..... x..x..x...x...x. > x..x..x.x.......",
};
const SNARE: Pattern = {
  theme: "....x.......x... > ....x.......x.xx",
  answer: "....x.......x... ....x..o....x..o > ....x..o.xoxx.xx",
  lament: "....x..o.o..x... ....x..o....x.o. > ....x...........",
  hollow: "........x....... > ........x...o.oo",
  climb: "....x.......x... > o.o.o.o.o.o.x.x. ooooxoxoxxxx....",
  peak: "....x.......x..o ....x....o..x... > ....x.xx........",
  homing: "....x.......x... ....x.......x.oo > ....x...x.oxx.xx",
};

export const LAYERS: Readonly<Record<string, Layer>> = {
  calm: {
    decibels: -23,
    parts: [
      { instrument: BAND.pad, notes: chords(53, throughout(WHOLE)), decibels: 0, room: 0.5 },
      { instrument: BAND.drone, notes: pattern(38, throughout(WHOLE)), decibels: -4 },
      {
        instrument: BAND.keys,
        notes: pattern(
          57,
          {
            theme: "0-.1-.2-........ ......3-..2-....",
            answer: "0-.1-.2-..3-..2- ..1-..2-....0-..",
            lament: "3-..2-..1-..2-.. 4-..3-..2-......",
            hollow: "............4--- 3-..............",
            climb: "0-1-2-0-1-2-3-2-",
            peak: "3-.2-.1-3-.2-.4- 3-.2-.1-2-.1-.0-",
            homing: "2-.1-.0-........ ......1-..0-.... > 2-..............",
          },
          true,
        ),
        decibels: -3,
        echo: 0.45,
        room: 0.5,
      },
    ],
  },
  fight: {
    decibels: -18,
    parts: [
      { instrument: BAND.kick, notes: hits(33, KICK), decibels: 0 },
      { instrument: BAND.snare, notes: hits(0, SNARE), decibels: -6, room: 0.25 },
      { instrument: BAND.shell, notes: hits(54, SNARE), decibels: -9 },
      {
        instrument: BAND.hat,
        notes: hits(0, {
          theme: "..x...x...x...x.",
          answer: "o.x.o.x.o.x.o.xo",
          lament: "x.oox.oox.oox.x-",
          hollow: "x...o...x...o.o.",
          climb: "o.xoo.xoo.xoo.xo > ................",
          peak: "oox-oox-oox-oox-",
          homing: "x.o.x.o.x.o.x.oo",
        }),
        decibels: -17,
      },
      {
        instrument: BAND.tom,
        notes: hits(43, {
          lament: ". > 44.22.00",
          hollow: "................ ............2.0.",
          peak: ". > 44332200",
        }),
        decibels: -3,
        room: 0.2,
      },
      {
        instrument: BAND.crash,
        notes: hits(0, { theme: ONCE, lament: ONCE, hollow: ONCE, peak: ONCE.slice(0, 64) }),
        decibels: -13,
      },
      {
        instrument: BAND.riser,
        notes: hits(0, { climb: `. > x${"-".repeat(31)}` }),
        decibels: -13,
      },
      {
        instrument: BAND.bass,
        notes: pattern(28, {
          theme: "0.00.00.0.00.030 0.00.00.0.0.3.2. > 0.00.00.0.^.0.^.",
          answer: "0.030.030.030.23 > 0-.0-.0-3.2.1.0.",
          lament: "0--.0.0-..0.3.0. 0--.0.0-..2-3-2-",
          hollow: "0-------..0-.... 0-.0--------..2-",
          climb: "0.0.0.0.0.0.0.00 > 0000000000000000 000033330000....",
          peak: "0033003300330032",
          homing: "0-.0-.0-..0.3.0. 0-.0-.0-..2.1.0. > 0-.0-.0-^-.^-.0.",
        }),
        decibels: -1,
        ducksFor: hits(0, KICK),
      },
    ],
  },
  boss: {
    decibels: -22,
    parts: [
      {
        instrument: BAND.brass,
        notes: chords(55, {
          theme: "0-.0-.0---...... ............0.0.",
          answer: "0-....0-....0-.. ..0-..0-........",
          lament: "0-----------.0.0",
          hollow: "0-------........ ................",
          climb: "0.0...0.0...0-.. > 0.0.0.0.0---....",
          peak: "0----.0-..0-0---",
          homing: "0-.0-.0-........ ........0-.0-.0-",
        }),
        decibels: 0,
        room: 0.3,
      },
      {
        instrument: BAND.strings,
        notes: pattern(64, {
          theme: "00^000^000^00210",
          answer: "0120120120123212",
          hollow: "0000^^00",
          climb: "0012001200120123",
          peak: "3210321032103212",
          homing: "2010201020100^0^",
        }),
        decibels: -7,
      },
      {
        instrument: BAND.tom,
        notes: hits(41, {
          ...throughout("0..0..2...0.2.2. 0..0..2...44220o"),
          lament: "0.oo2.oo0.oo2.44",
          hollow: "0..o0...2...o.o. 0..o0...4.4.2.2.",
          peak: "0.20.20.4.2.0.22",
        }),
        decibels: -4,
      },
    ],
  },
  // A lone voice across an empty place.
  yard: {
    decibels: -24,
    parts: [
      { instrument: BAND.whistle, notes: melody(), decibels: 0, echo: 0.3, room: 0.3 },
      {
        instrument: BAND.pluck,
        notes: pattern(52, {
          answer: "..2...2...2...23",
          lament: "0.2.3.2.4.2.3.2.",
          peak: "0.23.20.3.23.20.",
        }),
        decibels: -8,
      },
    ],
  },
  // Overdriven and an octave down, among hammers.
  foundry: {
    decibels: -23,
    parts: [
      { instrument: BAND.growl, notes: melody(-12), decibels: 0, room: 0.15 },
      {
        instrument: BAND.anvil,
        notes: hits(81, {
          ...throughout("....x.......x..o ....x.....o.x..."),
          lament: "x..o..x.....x...",
          hollow: "x...o.o.x....... x...o.o.x..o..o.",
          climb: "x...x...x...x...",
        }),
        decibels: -9,
        room: 0.3,
      },
    ],
  },
  // Glass over a restless machine.
  reactor: {
    decibels: -23,
    parts: [
      { instrument: BAND.glass, notes: melody(), decibels: 0, echo: 0.25, room: 0.2 },
      {
        instrument: BAND.acid,
        notes: pattern(45, {
          theme: "0.30.20.3.02.302",
          answer: "0230230230232343",
          lament: "0.23.32.0.24.42.",
          hollow: "0..3..0..3..^.0.",
          climb: "0303131323233434",
          peak: "0234532402345432",
          homing: "3.20.20.3.20.^0.",
        }),
        decibels: -4,
      },
    ],
  },
};
