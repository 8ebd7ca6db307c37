import { cos, sin } from "../../math/trig.ts";
import type { Collider } from "../collider.ts";
import { Piece } from "../shapes/piece.ts";
import { DX, DY, KNOWN_TURN, ROW, SPIN, TURN, TURN_SINE, TURN_VERSINE, VX, VY } from "./bodies.ts";
import { Approach, type Contact } from "./contact.ts";
import { aimRow, openRow } from "./contact-row.ts";

/** A piece as it stands in the middle of a step. */
class Stance {
  piece = new Piece();
  readonly #turned = this.piece;
  x = 0.5;
  y = 0.5;
  centreX = 0.5;
  centreY = 0.5;

  take(body: Collider, piece: number, bodies: Float64Array): void {
    const at = body.slot * ROW;
    const turn = bodies[at + TURN];
    // A body has several contacts, and they share this.
    if (turn !== bodies[at + KNOWN_TURN]) {
      bodies[at + KNOWN_TURN] = turn;
      bodies[at + TURN_VERSINE] = 1 - cos(turn);
      bodies[at + TURN_SINE] = sin(turn);
    }
    const across = 1 - bodies[at + TURN_VERSINE];
    const along = bodies[at + TURN_SINE];
    this.piece =
      turn === 0
        ? body.pieces[piece]
        : this.#turned
            .copy(body.pieces[piece])
            .turn(body.cos * across - body.sin * along, body.sin * across + body.cos * along);
    this.centreX = body.centreX * across - body.centreY * along;
    this.centreY = body.centreX * along + body.centreY * across;
    this.x = body.x + body.centreX + bodies[at + DX] - this.centreX;
    this.y = body.y + body.centreY + bodies[at + DY] - this.centreY;
  }
}

const ofA = new Stance();
const ofB = new Stance();
const approach = new Approach();

/** Finds a turning contact anew, for the sub-step that is about to be taken. */
export function renewContact(
  rows: Float64Array,
  bodies: Float64Array,
  contact: Contact,
  seconds: number,
): void {
  const { a, b } = contact;
  const [atA, atB] = [a.slot * ROW, b.slot * ROW];
  ofA.take(a, contact.pieceA, bodies);
  ofB.take(b, contact.pieceB, bodies);
  approach.x = ofA.x - ofB.x;
  approach.y = ofA.y - ofB.y;
  approach.liftX = approach.liftY = approach.fallX = approach.fallY = 0;
  approach.dx = (bodies[atA + VX] - bodies[atB + VX]) * seconds;
  approach.dy = (bodies[atA + VY] - bodies[atB + VY]) * seconds;
  approach.swing =
    (Math.abs(bodies[atA + SPIN]) * a.reach + Math.abs(bodies[atB + SPIN]) * b.reach) * seconds;
  if (contact.meet(ofA.piece, ofB.piece, approach)) aimRow(rows, bodies, contact, ofA, ofB);
  else openRow(rows, contact.row);
}
