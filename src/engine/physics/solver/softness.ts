/**
 * A constraint that acts as a damped spring, solved implicitly so that it is stable at any stiffness.
 * It is the form of Erin Catto's "Solver2D", in which none of the three depends on mass.
 */
export interface Softness {
  /** The share of an error that is asked back each second. */
  readonly biasRate: number;
  readonly massScale: number;
  readonly impulseScale: number;
}

/** Asks for no error back, and so takes out the speed that a soft pass put in. */
export const RIGID: Softness = { biasRate: 0, massScale: 1, impulseScale: 0 };

/** `damping` is 1 where it just fails to overshoot, and `seconds` is the length of a sub-step. */
export function softness(hertz: number, damping: number, seconds: number): Softness {
  const omega = 2 * Math.PI * hertz;
  const drag = 2 * damping + seconds * omega;
  const grip = seconds * omega * drag;
  return { biasRate: omega / drag, massScale: grip / (1 + grip), impulseScale: 1 / (1 + grip) };
}
