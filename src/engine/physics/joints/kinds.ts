// What each kind of joint holds. What must hold best comes last, since a later impulse undoes some of an earlier.
import { magnitude } from "../../math/vec.ts";
import type { Softness } from "../solver/softness.ts";
import type { JointValue } from "./joint.ts";
import { HELD, HELD_ANGLE, HELD_TOO, type Link, type Pass } from "./link.ts";

/** Aims at the distance between the anchors, and gives it. */
function aimAtLength(link: Link): number {
  const x = link.b.x - link.a.x;
  const y = link.b.y - link.a.y;
  const length = magnitude(x, y);
  return length > 0 ? link.aimAlong(x / length, y / length) : link.aimAlong(0, 1);
}

/** Aims at how far `b` has gone along the axis, or with `across` how far it is off it. */
function aimAtAxis(link: Link, across = false): number {
  const { axis } = link.joint;
  const length = magnitude(axis.x, axis.y) || 1;
  const x = (axis.x * link.a.cos - axis.y * link.a.sin) / length;
  const y = (axis.x * link.a.sin + axis.y * link.a.cos) / length;
  return across ? link.aimAlong(-y, x) : link.aimAlong(x, y);
}

function drive(link: Link, value: number): void {
  link.spring(value);
  link.motor(value);
  link.limit(value, link.joint.min, link.joint.max);
}

const KINDS: Readonly<Record<JointValue["kind"], (link: Link) => void>> = {
  rod: (link) => link.hold(HELD, aimAtLength(link) - link.joint.length),
  rope: (link) => link.limit(aimAtLength(link), -Infinity, link.joint.length),
  spring: (link) => link.spring(aimAtLength(link) - link.joint.length),
  hinge(link) {
    drive(link, link.aimAtAngle());
    link.pin();
  },
  slider(link) {
    drive(link, aimAtAxis(link));
    link.hold(HELD_TOO, link.aimAtAngle());
    link.hold(HELD, aimAtAxis(link, true));
  },
  weld(link) {
    link.hold(HELD_ANGLE, link.aimAtAngle());
    link.pin();
  },
  wheel(link) {
    link.aimAtAngle();
    link.motor();
    const travel = aimAtAxis(link);
    link.spring(travel);
    link.limit(travel, link.joint.min, link.joint.max);
    link.hold(HELD, aimAtAxis(link, true));
  },
  pull: (link) => link.pull(),
};

export function solveJoint(link: Link, pass: Pass, soft: Softness): void {
  link.begin(pass, soft);
  KINDS[link.joint.kind](link);
}
