// Runs in the page, and lists what is wrong with its layout.

/** `player` is the cube's place in the world, if it is to be seen. */
export function layoutFaults(player) {
  const faults = [];
  const isSeen = (each) =>
    each.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
    !each.matches(".mute > .bv-text") &&
    each.getBoundingClientRect().height > 1 &&
    each.getBoundingClientRect().width > 1;
  const all = (selector, root = document) => [...root.querySelectorAll(selector)].filter(isSeen);
  const nameOf = (each) => each.dataset.control ?? each.dataset.window ?? each.className;
  /** With all that spills out of it. */
  const boxOf = (each) => {
    const parts = each.matches(".bv-log, .bv-stick") ? [] : all("*", each);
    const boxes = [each, ...parts].map((part) => part.getBoundingClientRect());
    const side = (name, pick) => pick(...boxes.map((box) => box[name]));
    return {
      left: side("left", Math.min),
      top: side("top", Math.min),
      right: side("right", Math.max),
      bottom: side("bottom", Math.max),
    };
  };
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
  const isOnScreen = ({ left, top, right, bottom }) =>
    left >= 0 && top >= 0 && right <= innerWidth + 0.5 && bottom <= innerHeight + 0.5;

  const [menu] = all("[role=dialog]");
  const hud = all(".hud > :not(.field) > *, .prompt, .bv-touch button, .bv-stick");
  // What is in a list that scrolls may be out of sight, and a card's button lies over its card.
  const inMenu = menu
    ? all("[data-control]:not(.bv-row, .bv-column, .scroll *, .bv-scroll *, .perk *), .perk", menu)
    : [];
  const panels = [...hud, ...inMenu].map((each) => ({ name: nameOf(each), ...boxOf(each) }));
  for (const [index, panel] of panels.entries()) {
    if (!isOnScreen(panel)) faults.push(`${panel.name} is clipped`);
    for (const other of panels.slice(0, index))
      if (overlap(panel, other)) faults.push(`${panel.name} overlaps ${other.name}`);
  }
  if (
    menu &&
    (menu.scrollHeight > menu.clientHeight + 1 || menu.scrollWidth > menu.clientWidth + 1)
  )
    faults.push(`${nameOf(menu)} has to scroll`);
  if (menu && hud.some((each) => overlap(boxOf(each), menu.getBoundingClientRect())))
    faults.push(`${nameOf(menu)} lies on the HUD`);

  if (navigator.maxTouchPoints > 0) {
    for (const button of all("button:not(.scroll *, .bv-scroll *)")) {
      const { x, y, width, height } = button.getBoundingClientRect();
      if (Math.min(width, height) < 43.5) faults.push(`${nameOf(button)} is small for a finger`);
      if (!button.contains(document.elementFromPoint(x + width / 2, y + height / 2)))
        faults.push(`${nameOf(button)} is covered`);
    }
  }

  if (player) {
    const [from, to] = [-1, 1].map((side) =>
      window.byvalue.toScreen({ x: player.x + side * 18, y: player.y + side * 20 }),
    );
    const cube = { left: from.x, top: from.y, right: to.x, bottom: to.y };
    if (!isOnScreen(cube)) faults.push("the player is off the screen");
    for (const panel of panels)
      if (overlap(panel, cube)) faults.push(`${panel.name} hides the player`);
  }
  return { faults, panels: panels.map(({ name }) => name) };
}
