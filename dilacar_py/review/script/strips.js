// Cut lines and words out of the scans, from the data of review/scans.py.

const pictures = data.pictures.map(([address, width, height]) => ({ address, width, height, widest: 0 }));
for (const { scan } of lines) {
  if (scan) pictures[scan[0]].widest = Math.max(pictures[scan[0]].widest, scan[1][2] - scan[1][0]);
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

// The page around a box. OCR's boxes often cut off dots, so there is a margin.
function cutOut(line, [left, top, right, bottom], sideways) {
  const picture = pictures[line.scan[0]];
  const margin = (bottom - top) / 5;
  const viewBox = [left - sideways * margin, top - margin, right - left + 2 * sideways * margin, bottom - top + 2 * margin];
  const svg = shape("svg", { viewBox: viewBox.join(" "), role: "img", "aria-label": `The scan of line ${line.number}` });
  const image = shape("image", { href: addressOf(picture), width: picture.width, height: picture.height, preserveAspectRatio: "none" });
  image.onerror = () => (byId("unseen").hidden = false);
  svg.append(image);
  return svg;
}

// The lines of a page have one scale, but none is very tall.
function stripOf(line) {
  const [number, box] = line.scan;
  const [width, height] = [box[2] - box[0], box[3] - box[1]];
  const svg = cutOut(line, box, 1);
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

// The word, enlarged, at the height of its line.
function closeUps(word) {
  return [...new Set(word.parts.map((part) => part.line))].flatMap((line) => {
    const box = boxOf(word, line);
    return box ? cutOut(line, [box[0], line.scan[1][1], Math.max(box[0], box[2]), line.scan[1][3]], 1) : [];
  });
}

// The part whose box is under the pointer.
function partUnder(line, svg, { clientX, clientY }) {
  const { x } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse());
  const [start, end] = line.scan[2].find(([, , box]) => box[0] <= x && x <= box[2]) ?? [];
  return line.parts.find((part) => start < part.end && end > part.start);
}
