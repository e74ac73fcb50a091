// Show a view's blocks, and move among their words. Only what is near the screen is drawn.

const BOX_HEIGHT = 600;

const list = {
  main: document.querySelector("main"),
  blocks: [],
  // Each box holds a run of blocks, and stands empty at about their height until it comes near.
  boxes: [],
  drawn: new Set(),
  watcher: null,
  // The selected word's block, and its first part.
  block: null,
  part: null,
  onSelect: () => {},

  open(blocks, whenEmpty) {
    this.watcher?.disconnect();
    Object.assign(this, { blocks, boxes: [], drawn: new Set(), block: null, part: null });
    blocks.forEach((block, index) => {
      if (!index || this.boxes.at(-1).height > BOX_HEIGHT) this.boxes.push({ node: document.createElement("div"), blocks: [], height: 0 });
      const box = this.boxes.at(-1);
      box.blocks.push(Object.assign(block, { index, box, node: null }));
      box.height += block.height;
    });
    const boxOfNode = new Map(this.boxes.map((box) => [box.node, box]));
    this.watcher = new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) isIntersecting ? this.fill(boxOfNode.get(target)) : this.empty(boxOfNode.get(target));
    }, { root: this.main, rootMargin: "600px" });
    const all = document.createDocumentFragment();
    for (const box of this.boxes) {
      box.node.style.height = `${box.height}px`;
      all.append(box.node);
      this.watcher.observe(box.node);
    }
    this.main.replaceChildren(blocks.length ? all : element("p", { className: "note" }, whenEmpty));
    this.main.scrollTop = 0;
    this.boxes.slice(0, 2).forEach((box) => this.fill(box));
    this.onSelect();
  },

  fill(box) {
    if (this.drawn.has(box)) return;
    this.drawn.add(box);
    for (const block of box.blocks) this.draw(block);
    box.node.style.height = "";
  },

  empty(box) {
    if (!this.drawn.has(box) || box === this.block?.box) return;
    this.drawn.delete(box);
    box.node.style.height = `${box.node.getBoundingClientRect().height}px`;
    box.node.replaceChildren();
    for (const block of box.blocks) block.node = null;
  },

  draw(block) {
    const node = block.draw();
    if (block.node) block.node.replaceWith(node);
    else block.box.node.append(node);
    Object.assign(block, { node, drawnAt: tally.changes });
  },

  // Draw again what the corrections have changed.
  refresh() {
    for (const block of this.drawnBlocks()) if (block.lines().some((line) => line.changed > block.drawnAt)) this.draw(block);
    if (this.part) this.select(this.block, this.part, false);
    else this.onSelect();
  },

  word() {
    return this.part && wordAt(this.part);
  },

  button() {
    return [...(this.block?.node?.querySelectorAll(".word") ?? [])].find((button) => partOfButton.get(button) === this.part);
  },

  drawnBlocks() {
    return [...this.drawn].flatMap((box) => box.blocks);
  },

  blockOf(node) {
    return this.drawnBlocks().find((block) => block.node.contains(node));
  },

  select(block, part, scroll = true) {
    for (const button of this.main.querySelectorAll(".current")) {
      button.classList.remove("current");
      button.tabIndex = -1;
    }
    this.part = wordAt(part).parts[0];
    this.block = block.has(this.part) ? block : (this.blocks.find((other) => other.has(this.part)) ?? block);
    const { box } = this.block;
    if (this.block.show(this.part) && this.drawn.has(box)) this.draw(this.block);
    this.fill(box);
    this.onSelect();
    this.frame();
    const button = this.button();
    if (!button) return;
    button.classList.add("current");
    button.tabIndex = 0;
    if (scroll || document.activeElement === document.body) button.focus({ preventScroll: true });
    if (scroll) this.reveal(button);
  },

  // Mark the selected word's box in the scan.
  frame() {
    for (const old of this.main.querySelectorAll(".strip rect")) old.remove();
    const word = this.word();
    for (const { line, node } of this.drawnBlocks()) {
      const box = line?.scan && boxOf(word, line);
      if (box) node.querySelector(".strip svg").append(frameOf(box));
    }
  },

  reveal(button) {
    if (!this.isInSight(button)) {
      // The boxes around it take their true heights first, or it would be pushed out of sight again.
      const at = this.boxes.indexOf(this.block.box);
      this.boxes.slice(Math.max(0, at - 1), at + 2).forEach((box) => this.fill(box));
      button.scrollIntoView({ block: "center" });
    } else button.scrollIntoView({ block: "nearest" });
  },

  // Select a word wherever it is, if this view has it.
  goTo(part) {
    const [first] = wordAt(part).parts;
    const block = this.blocks.find((block) => block.has(first));
    if (block) this.select(block, first);
  },

  isInSight(node) {
    const [own, frame] = [node, this.main].map((each) => each.getBoundingClientRect());
    return own.bottom > frame.top && own.top < frame.bottom;
  },

  // Where the reader is: at the selected word, or if they have scrolled away, at the first in sight.
  whereabouts() {
    const selected = this.button();
    if (selected && this.isInSight(selected)) return { block: this.block, part: this.part, selected: true };
    const box = this.boxes.find(({ node }) => this.isInSight(node)) ?? this.boxes.at(-1);
    this.fill(box);
    const button = [...box.node.querySelectorAll(".word")].find((button) => this.isInSight(button));
    return button ? { block: this.blockOf(button), part: partOfButton.get(button) } : { block: box.blocks.at(-1) };
  },

  // To the next wanted word, forwards or backwards, and round the end. It says if it went round.
  move(step, wanted, { leaveBlock = false } = {}) {
    const size = this.blocks.length;
    if (!size) return null;
    const { block: start, part, selected } = this.whereabouts();
    for (let gone = Number(Boolean(leaveBlock && selected)); gone <= size; gone++) {
      const index = start.index + step * gone;
      const block = this.blocks[(index + size) % size];
      let words = block.words();
      if (!gone) {
        const at = words.findIndex((word) => word.parts[0] === part);
        if (at >= 0) words = step > 0 ? words.slice(selected ? at + 1 : at) : words.slice(0, at);
        else if (step > 0) continue;
      }
      const word = step > 0 || leaveBlock ? words.find(wanted) : words.findLast(wanted);
      if (word) {
        this.select(block, word.parts[0]);
        return { wentRound: index < 0 || index >= size };
      }
    }
    return null;
  },
};
