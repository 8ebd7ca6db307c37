// A room and its peers on a made-up clock, joined by lines that are slow, uneven, and can stall or be cut.
import { createRandom, createRelay, joinRoom } from "byvalue";

const FRAME_MS = 1000 / 60;

export function createNetwork(seed = 1) {
  const random = createRandom(seed);
  let nowMs = 0;
  let frames = 0;
  const now = () => nowMs;
  const players = [];
  const network = {
    relay: createRelay({ now, id: "room" }),
    players,
    random,
    now,
    join,
    run,
    dial,
  };

  /** Delivers in order, as TCP does, and copies as a wire does. */
  function createPipe(line) {
    const waiting = [];
    line.pipes.push(waiting);
    return (deliver) => {
      const dueMs = nowMs + line.tripMs / 2 + random.between(0, line.jitterMs);
      waiting.push({ dueMs, deliver });
    };
  }

  /** A way to the room. Set `stalled` to hold all that is on it, `down` to refuse connections, and `change` to alter what is sent. */
  function dial({ tripMs = 0, jitterMs = 0 } = {}) {
    const line = { tripMs, jitterMs, pipes: [], stalled: false, down: false, cut: () => {} };
    line.change = (message) => message;
    line.sent = [];
    line.transport = (listener) => {
      const [up, down] = [createPipe(line), createPipe(line)];
      if (line.down) {
        down(() => listener.closed());
        return { send() {}, close() {} };
      }
      const link = network.relay.connect({
        receive: (message) => down(listener.receive.bind(null, structuredClone(message))),
        closed: (why) => down(() => listener.closed(why)),
      });
      line.cut = () => {
        for (const pipe of line.pipes) pipe.length = 0;
        link.close();
        listener.closed();
      };
      return {
        send(message) {
          line.sent.push(message);
          up(link.send.bind(null, line.change(structuredClone(message))));
        },
        close: () => up(() => link.close()),
      };
    };
    lines.push(line);
    return line;
  }
  const lines = [];

  /** Set `hidden` to give it no frames. With `slowMs`, its clock goes on by that much for each tick of a frame. */
  function join(
    timeline,
    { input = () => ({}), viewer, tripMs, jitterMs, slowMs = 0, ...options } = {},
  ) {
    let spentMs = 0;
    const line = dial({ tripMs, jitterMs });
    const reports = [];
    const peer = joinRoom(timeline, {
      transport: line.transport,
      now: () => nowMs + spentMs,
      token: `secret of player ${lines.length}`,
      onDifference: (report) => reports.push(report),
      ...options,
    });
    const player = { peer, line, reports, input, viewer, hidden: false };
    player.frame = () => {
      const { timeline: own } = peer;
      if (slowMs > 0) own.observer = { before() {}, after: () => (spentMs += slowMs) };
      peer.advance(() => player.input(peer), player.viewer);
      if (slowMs > 0) own.observer = undefined;
      spentMs = 0;
    };
    players.push(player);
    return player;
  }

  function deliver() {
    for (const { pipes, stalled } of lines)
      for (const pipe of stalled ? [] : pipes)
        while (pipe[0]?.dueMs <= nowMs) pipe.shift().deliver();
  }

  function run(seconds, eachFrame) {
    for (let left = Math.round(seconds * 60); left > 0; left--) {
      for (let part = 0; part < 4; part++) {
        nowMs += FRAME_MS / 4;
        deliver();
      }
      if (++frames % 2 === 0) network.relay.advance();
      for (const { frame, hidden } of players) if (!hidden) frame();
      eachFrame?.();
    }
  }
  return network;
}
