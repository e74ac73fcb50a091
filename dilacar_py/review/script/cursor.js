// The selected word, and moving among the words of a view.

const cursor = {
  blocks: [],
  // The selected word's block, and its first part.
  block: null,
  part: null,
  onSelect: () => {},

  open(blocks, whenEmpty) {
    Object.assign(this, { blocks, block: null, part: null });
    sheet.open(blocks, whenEmpty);
    this.onSelect();
  },

  // Draw again what the corrections have changed.
  refresh() {
    const stale = sheet.blocks().filter((block) => block.lines().some((line) => line.changed > block.drawnAt));
    sheet.steadily(() => stale.forEach((block) => sheet.draw(block)));
    if (this.part) this.select(this.block, this.part, false);
    else this.onSelect();
  },

  word() {
    return this.part && wordAt(this.part);
  },

  button() {
    return [...(this.block?.node?.querySelectorAll(".word") ?? [])].find((button) => partOfButton.get(button) === this.part);
  },

  select(block, part, scroll = true) {
    for (const button of sheet.main.querySelectorAll(".current")) {
      button.classList.remove("current");
      button.tabIndex = -1;
    }
    this.part = wordAt(part).parts[0];
    this.block = block.has(this.part) ? block : (this.blocks.find((other) => other.has(this.part)) ?? block);
    const { box } = this.block;
    if (this.block.show(this.part) && box.node) sheet.draw(this.block);
    sheet.pinned = box;
    sheet.fill(box);
    this.onSelect();
    this.frame();
    const button = this.button();
    if (!button) return;
    button.classList.add("current");
    button.tabIndex = 0;
    if (scroll || document.activeElement === document.body) button.focus({ preventScroll: true });
    if (scroll) sheet.reveal(button, box);
  },

  // Mark the selected word's box in the scan.
  frame() {
    for (const old of sheet.main.querySelectorAll(".strip rect")) old.remove();
    const word = this.word();
    for (const { line, node } of sheet.blocks()) {
      const box = line?.scan && boxOf(word, line);
      if (box) node.querySelector(".strip svg").append(frameOf(box));
    }
  },

  // Select a word wherever it is, if this view has it.
  goTo(part) {
    const [first] = wordAt(part).parts;
    const block = this.blocks.find((block) => block.has(first));
    if (block) this.select(block, first);
  },

  // Where the reader is: at the selected word, or if they have scrolled away, at the first in sight.
  whereabouts() {
    const selected = this.button();
    if (selected && sheet.isInSight(selected)) return { block: this.block, part: this.part, selected: true };
    const box = sheet.boxes[sheet.boxAt(sheet.main.getBoundingClientRect().top)];
    sheet.follow();
    const button = [...sheet.main.querySelectorAll(".word")].find((button) => sheet.isInSight(button));
    return button ? { block: sheet.blockOf(button), part: partOfButton.get(button) } : { block: box.blocks.at(-1) };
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
