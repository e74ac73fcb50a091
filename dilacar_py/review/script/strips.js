// Cut lines and words out of the scans, from the data of review/scans.py.

const pictures = data.pictures.map(([address, width, height]) => ({ address, width, height, widest: 0, lines: [] }));
for (const line of lines.filter((line) => line.scan)) {
  const [number, [left, , right]] = line.scan;
  pictures[number].widest = Math.max(pictures[number].widest, right - left);
  pictures[number].lines.push(line);
}

// A picture that is inside the page is unpacked once, and not for every strip.
function addressOf(picture) {
  if (picture.address.startsWith("data:")) {
    const text = atob(picture.address.slice(picture.address.indexOf(",") + 1));
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    picture.address = URL.createObjectURL(new Blob([bytes], { type: "image/jpeg" }));
  }
  return picture.address;
}

function shape(name, attributes) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  return made;
}

function viewOf(picture, viewBox, label) {
  const svg = shape("svg", { viewBox: viewBox.join(" "), role: "img", "aria-label": label });
  const image = shape("image", { href: addressOf(picture), width: picture.width, height: picture.height, preserveAspectRatio: "none" });
  image.onerror = () => (byId("unseen").hidden = false);
  svg.append(image);
  return svg;
}

// The page around a box. OCR's boxes often cut off dots, so there is a margin.
function cutOut(line, [left, top, right, bottom]) {
  const margin = (bottom - top) / 5;
  const viewBox = [left - margin, top - margin, right - left + 2 * margin, bottom - top + 2 * margin];
  return viewOf(pictures[line.scan[0]], viewBox, `The scan of line ${line.number}`);
}

// The lines of a page have one scale, but none is very tall.
function stripOf(line) {
  const [number, box] = line.scan;
  const [width, height] = [box[2] - box[0], box[3] - box[1]];
  const svg = cutOut(line, box);
  svg.style.width = `min(${(100 * width) / pictures[number].widest}%, ${(4 * width) / height}rem)`;
  return element("div", { className: "strip" }, svg);
}

// Around all that a word has on this line; null if the OCR gave no boxes for words.
function boxOf(word, line) {
  const parts = word.parts.filter((part) => part.line === line);
  const boxes = (line.scan?.[2] ?? []).filter(([start, end]) => parts.some((part) => start < part.end && end > part.start));
  if (!boxes.length) return null;
  return [0, 1, 2, 3].map((side) => (side < 2 ? Math.min : Math.max)(...boxes.map(([, , box]) => box[side])));
}

const frameOf = ([left, top, right, bottom]) => shape("rect", { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) });

// Above a page's first line: the whole of it, where a line that the OCR missed can be seen.
function wholePage(line) {
  const picture = pictures[line.scan[0]];
  if (picture.lines[0] !== line) return [];
  const details = element("details", { className: "note" }, element("summary", {}, "The whole page"));
  details.addEventListener("toggle", () => {
    const svg = viewOf(picture, [0, 0, picture.width, picture.height], "The whole page, with a frame around each line that was read");
    svg.append(...picture.lines.map(({ scan }) => frameOf(scan[1])));
    details.append(svg);
  }, { once: true });
  return [details];
}

// The word, enlarged, at the height of its line.
function closeUps(word) {
  return [...new Set(word.parts.map((part) => part.line))].flatMap((line) => {
    const box = boxOf(word, line);
    return box ? cutOut(line, [box[0], line.scan[1][1], Math.max(box[0], box[2]), line.scan[1][3]]) : [];
  });
}

// The part whose box is under the pointer.
function partUnder(line, svg, { clientX, clientY }) {
  const { x } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse());
  const [start, end] = line.scan[2].find(([, , box]) => box[0] <= x && x <= box[2]) ?? [];
  return line.parts.find((part) => start < part.end && end > part.start);
}
