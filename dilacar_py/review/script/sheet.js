// Show a list of blocks, drawing only what is near the screen.
//
// A box is a run of blocks. Empty space stands for those that are not drawn: their height as it was
// when they last were, or else a guess.

// In pixels.
const [BOX_HEIGHT, NEAR, FAR] = [300, 100, 1500];

const sheet = {
  main: document.querySelector("main"),
  boxes: [],
  // The boxes that are drawn, in order; and one that stays drawn however far off it is.
  drawn: [],
  pinned: null,
  end: document.createElement("div"),

  open(blocks, whenEmpty) {
    Object.assign(this, { boxes: [], drawn: [], pinned: null });
    let box = null;
    blocks.forEach((block, index) => {
      if (!box || box.height > BOX_HEIGHT) this.boxes.push((box = { index: this.boxes.length, blocks: [], height: 0, node: null, space: null }));
      block.index = index;
      block.box = box;
      box.blocks.push(block);
      box.height += block.height;
    });
    this.main.replaceChildren(...(box ? [] : [element("p", { className: "note" }, whenEmpty)]), this.end);
    this.space();
    this.main.scrollTop = 0;
  },

  space() {
    let height = 0;
    for (const box of this.boxes) {
      if (box.node) box.space.style.height = `${height}px`;
      height = box.node ? 0 : height + box.height;
    }
    this.end.style.height = `${height}px`;
  },

  // The index of the first box that reaches below this height on the screen, or else the last.
  boxAt(height) {
    let bottom = this.main.firstChild.getBoundingClientRect().top;
    for (const box of this.boxes) {
      bottom = box.node ? box.node.getBoundingClientRect().bottom : bottom + box.height;
      if (bottom > height) return box.index;
    }
    return this.boxes.length - 1;
  },

  // Draw what is in sight or nearly, and drop what is far off.
  follow() {
    const { top, bottom } = this.main.getBoundingClientRect();
    const within = (margin) => this.boxes.slice(this.boxAt(top - margin), this.boxAt(bottom + margin) + 1);
    for (let near; (near = within(NEAR).filter((box) => !box.node)).length; ) this.steadily(() => near.forEach((box) => this.fill(box)));
    const kept = [...within(FAR), this.pinned];
    for (const box of this.drawn.filter((box) => !kept.includes(box))) this.empty(box);
  },

  // Keep what is in sight where it is, while heights above it change.
  steadily(alter) {
    const anchor = this.drawn.find(({ node }) => this.isInSight(node))?.node;
    const before = anchor?.getBoundingClientRect().top;
    alter();
    const shift = anchor ? anchor.getBoundingClientRect().top - before : 0;
    if (shift) this.main.scrollTop += shift;
  },

  fill(box) {
    if (box.node) return;
    Object.assign(box, { node: element("div"), space: element("div") });
    for (const block of box.blocks) this.draw(block);
    (this.drawn.find(({ index }) => index > box.index)?.space ?? this.end).before(box.space, box.node);
    this.drawn = [...this.drawn, box].sort((a, b) => a.index - b.index);
    this.space();
  },

  empty(box) {
    box.height = box.node.getBoundingClientRect().height;
    box.node.remove();
    box.space.remove();
    for (const each of [box, ...box.blocks]) each.node = null;
    this.drawn = this.drawn.filter((other) => other !== box);
    this.space();
  },

  draw(block) {
    const node = block.draw();
    if (block.node) block.node.replaceWith(node);
    else block.box.node.append(node);
    Object.assign(block, { node, drawnAt: tally.changes });
  },

  blocks() {
    return this.drawn.flatMap((box) => box.blocks);
  },

  blockOf(node) {
    return this.blocks().find((block) => block.node.contains(node));
  },

  isInSight(node) {
    const [own, frame] = [node, this.main].map((each) => each.getBoundingClientRect());
    return own.bottom > frame.top && own.top < frame.bottom;
  },

  reveal(node, box) {
    if (this.isInSight(node)) return node.scrollIntoView({ block: "nearest" });
    // The boxes above it take their true heights first, or they would push it out of sight again.
    this.boxes.slice(Math.max(0, box.index - 2), box.index).forEach((other) => this.fill(other));
    node.scrollIntoView({ block: "center" });
    this.follow();
  },
};
