// Runs in the page before its own scripts, and takes over its frames.

/**
 * Each frame covers exactly one tick. They come at the screen's pace, and at once when a test steps
 * them with `stepUntil`, which draws only the last.
 */
export function takeOverFrames() {
  const screenFrame = window.requestAnimationFrame.bind(window);
  const waiting = new Map();
  let requests = 0;
  let nowMs = performance.now();
  let unseen = false;
  window.requestAnimationFrame = (callback) => {
    waiting.set(++requests, callback);
    return requests;
  };
  window.cancelAnimationFrame = (request) => waiting.delete(request);

  const step = () => {
    nowMs += 1000 / 60;
    for (const [request, callback] of [...waiting]) {
      if (!waiting.delete(request)) continue;
      try {
        callback(nowMs);
      } catch (error) {
        reportError(error);
      }
    }
  };
  window.drawFrame = step;
  const follow = () => {
    screenFrame(follow);
    if (!unseen && !window.framesHeld) step();
  };
  screenFrame(follow);

  for (const name of ["drawElements", "drawElementsInstanced", "drawArrays", "clear"]) {
    const draw = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...given) {
      if (!unseen) draw.apply(this, given);
    };
  }

  window.stepUntil = async (holds) => {
    const giveUpAt = performance.now() + 60_000;
    for (let stepped = 0; !holds(stepped); stepped++) {
      if (performance.now() > giveUpAt) throw new Error(`This never came to hold: ${holds}`);
      unseen = true;
      step();
      // Promises settle after each frame, and timers, storage and loading get a turn now and then.
      await (stepped % 10 === 9 ? new Promise((done) => setTimeout(done)) : undefined);
    }
    unseen = false;
  };
}

/** Has the game draw a tenth as wide and as high. The page's layout stays as it is. */
export function drawSmall() {
  Object.defineProperty(window, "devicePixelRatio", { value: 0.1, configurable: true });
}
