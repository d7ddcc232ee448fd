// Draws the report from the data in the page. Names only ever enter the document as text.
'use strict';

const BUILT_IN = 'cjsify:';
const ROWS_AT_ONCE = 200;
const LABEL_HEIGHT = 19;
const LINE_HEIGHT = 14;
const CHARACTER_WIDTH = 7.5;
const PADDING = 3;
const DEEPEST_LEVEL = 4;
const MOST_CHILDREN = 400;
const CHAIN_END_STEPS = 50;

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const packages = new Map(data.packages.map((copy) => [copy.folder, copy]));
const modules = new Map(data.modules.map((module) => [module.name, module]));
// Boxes of fewer square pixels are not drawn, which bounds their number in a large bundle.
const smallestArea = data.modules.length > 3000 ? 200 : 30;
const boxOfPackage = new Map();
const boxOfCell = new WeakMap();
const root = buildTree();
const view = { box: root, picked: null, key: 'bytes', descending: true, rows: ROWS_AT_ONCE };

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function button(text, onclick, disabled = false) {
  return element('button', { type: 'button', onclick, disabled }, text);
}

/** Replaces the children of `parent`, of which there may be more than a call can take. */
function fill(parent, children) {
  const fragment = document.createDocumentFragment();
  for (const child of children) fragment.append(child);
  parent.replaceChildren(fragment);
}

function formatCount(count) {
  return count.toLocaleString('en');
}

function formatSize(bytes) {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;
}

function formatShare(bytes) {
  const percent = (100 * bytes) / data.bytes;
  return percent < 0.1 ? '<0.1%' : `${percent.toFixed(1)}%`;
}

function packageLabel(copy) {
  return copy.version === null ? copy.name : `${copy.name}@${copy.version}`;
}

// The tree of boxes: the bundle, then packages, folders and files.

function childBox(parent, key, label = key) {
  if (!parent.byKey.has(key)) parent.byKey.set(key, { label, parent, bytes: 0, byKey: new Map() });
  return parent.byKey.get(key);
}

function addModule(top, module) {
  const builtIn = module.name.startsWith(BUILT_IN);
  const copy = packages.get(module.package);
  let box = builtIn ? childBox(top, '/built in', 'Built-in modules') : top;
  let path = builtIn ? module.name.slice(BUILT_IN.length) : module.name;
  if (copy) {
    box = childBox(box, copy.folder, packageLabel(copy));
    boxOfPackage.set(copy.folder, box);
    path = module.name.slice(copy.folder.length + 1);
  } else if (!builtIn) {
    box = childBox(top, '/project', 'Project');
  }
  const parts = path.split('/');
  parts.forEach((part, i) => (box = childBox(box, i < parts.length - 1 ? `${part}/` : part)));
  Object.assign(box, { module, bytes: module.bytes });
  Object.assign(module, { box, owner: copy ? packageLabel(copy) : '' });
}

/** Sums and sorts a box's children, and joins each folder that holds just one thing to it. */
function settle(box) {
  box.children = [...box.byKey.values()].map(settle).sort((a, b) => b.bytes - a.bytes);
  for (const child of box.children) box.bytes += child.bytes;
  if (box.children.length !== 1 || !box.label.endsWith('/')) return box;
  const [only] = box.children;
  return Object.assign(only, { label: box.label + only.label, parent: box.parent });
}

function buildTree() {
  const top = { label: 'Whole bundle', parent: null, bytes: 0, byKey: new Map() };
  for (const module of data.modules) if (module.bytes > 0) addModule(top, module);
  const overheads = { 'Loader and tables': data.runtimeBytes, 'Source map': data.sourceMapBytes };
  for (const [label, bytes] of Object.entries(overheads)) {
    if (bytes > 0) Object.assign(childBox(top, `/${label}`, label), { bytes, grey: true });
  }
  settle(top);
  // Steps of the golden angle keep neighbours in size apart in colour.
  top.children.forEach((box, i) => (box.hue = (215 + i * 137.5) % 360));
  return top;
}

/** The boxes from the whole bundle down to `box`. */
function pathTo(box) {
  const path = [];
  for (let step = box; step; step = step.parent) path.push(step);
  return path.reverse();
}

// The treemap.

/** How many boxes from `first` on make the squarest row along a side. */
function rowLength(boxes, first, side, scale) {
  let area = 0;
  let best = Infinity;
  for (let i = first; i < boxes.length; i++) {
    area += boxes[i].bytes * scale;
    const square = (area / side) ** 2;
    const worst = Math.max((boxes[first].bytes * scale) / square, square / (boxes[i].bytes * scale));
    if (worst > best) return i - first;
    best = worst;
  }
  return boxes.length - first;
}

/** Tiles a rectangle with the children of `parent`, by the squarified treemap algorithm. */
function* tile(parent, x, y, width, height) {
  const boxes = parent.children;
  const scale = (width * height) / parent.bytes;
  for (let first = 0; first < boxes.length; ) {
    // The box in view always shows some children, or zooming could lead nowhere.
    const small = boxes[first].bytes * scale < smallestArea && (first > 0 || parent !== view.box);
    if (small || first >= MOST_CHILDREN) {
      yield [remainder(parent, boxes.slice(first)), x, y, width, height];
      return;
    }
    const column = width >= height;
    const side = column ? height : width;
    const row = boxes.slice(first, first + rowLength(boxes, first, side, scale));
    const thickness = (totalOf(row) * scale) / side;
    let along = 0;
    for (const box of row) {
      const length = (box.bytes * scale) / thickness;
      yield column ? [box, x, y + along, thickness, length] : [box, x + along, y, length, thickness];
      along += length;
    }
    if (column) [x, width] = [x + thickness, width - thickness];
    else [y, height] = [y + thickness, height - thickness];
    first += row.length;
  }
}

function totalOf(items) {
  return items.reduce((sum, item) => sum + item.bytes, 0);
}

/** One box for those that are too small to draw. It zooms like any other, if that can help. */
function remainder(parent, boxes) {
  if (boxes.length === 1) return boxes[0];
  const label = `${formatCount(boxes.length)} more items`;
  return { label, parent, bytes: totalOf(boxes), children: boxes, remainder: true };
}

function describe(box) {
  const name = box.module ? box.module.name : box.label;
  return `${name}: ${formatCount(box.bytes)} bytes, ${formatShare(box.bytes)}`;
}

/** A box's name, on as many lines as fit, and its size if there is room for that too. */
function drawLabel(box, width, height) {
  const lines = Math.floor((height - 4) / LINE_HEIGHT);
  const label = element('span', { className: 'label' }, box.label);
  label.style.setProperty('--lines', lines);
  if (lines * Math.floor((width - 10) / CHARACTER_WIDTH) >= box.label.length + 9) {
    label.append(' ', element('small', {}, formatSize(box.bytes)));
  }
  return label;
}

function drawCell([box, x, y, width, height], depth) {
  const cell = element(depth === 0 ? 'button' : 'span', { className: 'cell' });
  const gap = depth === 0 && Math.min(width, height) > 6 ? 2 : 0.5;
  const [w, h] = [Math.max(width - gap, 1), Math.max(height - gap, 1)];
  const { hue } = pathTo(box).findLast((step) => 'hue' in step);
  cell.style.cssText = `left:${x}px;top:${y}px;width:${w}px;height:${h}px;--hue:${hue};--depth:${depth}`;
  cell.classList.toggle('grey', Boolean(box.grey));
  cell.classList.toggle('remainder', Boolean(box.remainder));
  cell.classList.toggle('picked', box.module === view.picked);
  boxOfCell.set(cell, box);
  if (depth === 0) cell.setAttribute('aria-label', describe(box));
  const opens = box.children.length > 0 && !box.remainder && depth < DEEPEST_LEVEL && w > 48 && h > 2 * LABEL_HEIGHT;
  if (w > 44 && h >= LABEL_HEIGHT) cell.append(drawLabel(box, w, opens ? LABEL_HEIGHT : h));
  if (opens) {
    const inside = tile(box, PADDING, LABEL_HEIGHT, w - 2 * PADDING, h - LABEL_HEIGHT - PADDING);
    for (const place of inside) cell.append(drawCell(place, depth + 1));
  }
  return cell;
}

/** Draws the map afresh. If the keyboard was in it, that moves to `focus` or the first box. */
function drawMap(focus) {
  const map = byId('map');
  const focused = map.contains(document.activeElement) && boxOfCell.get(document.activeElement);
  const cells = [...tile(view.box, 0, 0, map.clientWidth, map.clientHeight)].map((at) => drawCell(at, 0));
  fill(map, cells);
  if (focused || focus) {
    const wanted = cells.find((cell) => boxOfCell.get(cell) === (focus ?? focused));
    (wanted ?? cells[0])?.focus({ preventScroll: true });
  }
}

function drawTrail() {
  const steps = pathTo(view.box).flatMap((box) => [
    element('span', {}, '\u203a'),
    button(box.label, () => zoom(box), box === view.box),
  ]);
  fill(byId('trail'), steps.slice(1));
  byId('up').disabled = view.box === root;
  byId('pointed').textContent = '';
}

function zoom(box) {
  const from = pathTo(view.box).find((step) => step.parent === box);
  Object.assign(view, { box, rows: ROWS_AT_ONCE });
  drawTrail();
  drawMap(from);
  drawTable();
}

function zoomOut() {
  if (view.box.parent) zoom(view.box.parent);
}

/** A click goes one level down, and picks the file under the pointer if there is one. */
function clickMap(event) {
  const pointed = boxOfCell.get(event.target.closest('.cell'));
  const top = boxOfCell.get(event.target.closest('button.cell'));
  if (pointed?.module) pick(pointed.module);
  if (top?.children.length > 0) zoom(top);
}

function pointAt(event) {
  const box = boxOfCell.get(event.target.closest('.cell'));
  byId('pointed').textContent = box ? describe(box) : '';
}

// The table of the modules in view, and the chain of the one that is picked.

function modulesIn(box, found = []) {
  if (box.module) found.push(box.module);
  for (const child of box.children) modulesIn(child, found);
  return found;
}

function matchingModules() {
  const words = byId('search').value.toLowerCase().split(' ');
  const order = (a, b) => (a < b ? -1 : Number(a > b));
  const sign = view.descending ? -1 : 1;
  return modulesIn(view.box)
    .filter((module) => words.every((word) => `${module.name} ${module.owner}`.toLowerCase().includes(word)))
    .sort((a, b) => sign * order(a[view.key], b[view.key]) || order(a.name, b.name));
}

function drawRow(module) {
  const row = element(
    'tr',
    { className: module === view.picked ? 'picked' : '', onclick: () => pick(module, row) },
    element('td', {}, button(module.name, null)),
    element('td', {}, module.owner),
    element('td', { title: `${formatCount(module.bytes)} bytes` }, formatSize(module.bytes)),
    element('td', {}, formatShare(module.bytes)),
  );
  return row;
}

function drawTable() {
  const found = matchingModules();
  const noun = found.length === 1 ? 'module' : 'modules';
  const place = view.box === root ? '' : ` in ${view.box.label}`;
  byId('count').textContent = `${formatCount(found.length)} ${noun}${place}, ${formatSize(totalOf(found))}`;
  fill(byId('rows'), found.slice(0, view.rows).map(drawRow));
  byId('more').hidden = found.length <= view.rows;
  for (const heading of document.querySelectorAll('th[data-key]')) {
    heading.ariaSort = heading.dataset.key !== view.key ? null : view.descending ? 'descending' : 'ascending';
  }
}

function changeTable(changes) {
  Object.assign(view, { rows: ROWS_AT_ONCE }, changes);
  drawTable();
}

function drawStep(module, number) {
  const text = module.bytes > 0 ? module.name : `${module.name} (left out)`;
  return element('li', { value: number }, button(text, () => reveal(module), module.bytes === 0));
}

/** Of a very long chain only the ends are drawn, until the whole is asked for. */
function drawChain(whole = false) {
  const chain = [];
  for (let module = view.picked; module; module = modules.get(module.requiredBy)) chain.push(module);
  const hidden = whole ? 0 : chain.length - 2 * CHAIN_END_STEPS;
  const steps = chain.reverse().flatMap((module, i) => {
    if (hidden < 2 || i < CHAIN_END_STEPS || i >= CHAIN_END_STEPS + hidden) return drawStep(module, i + 1);
    if (i > CHAIN_END_STEPS) return [];
    return element('li', {}, button(`Show ${formatCount(hidden)} more steps`, () => drawChain(true)));
  });
  fill(byId('chain'), steps);
  byId('hint').hidden = true;
}

/** A row that was clicked stays in the document, so that it keeps the keyboard's focus. */
function pick(module, row) {
  view.picked = module;
  drawChain();
  for (const cell of document.querySelectorAll('.cell')) {
    cell.classList.toggle('picked', boxOfCell.get(cell).module === module);
  }
  if (row) {
    document.querySelector('tr.picked')?.classList.remove('picked');
    row.classList.add('picked');
  } else {
    drawTable();
  }
}

function reveal(module) {
  pick(module);
  zoom(module.box.parent);
  drawMap(module.box);
}

function drawSummary() {
  if (data.name !== null) {
    byId('name').textContent = data.name;
    document.title = `${data.name} \u2013 bundle report`;
  }
  Object.assign(byId('bytes'), { textContent: formatSize(data.bytes), title: `${formatCount(data.bytes)} bytes` });
  byId('gzip').textContent = formatSize(data.gzipBytes);
  byId('modules').textContent = formatCount(modulesIn(root).length);
  byId('packages').textContent = formatCount(boxOfPackage.size);
}

function drawDuplicates() {
  const count = data.duplicates.length;
  const notice = Object.assign(byId('duplicates'), { hidden: count === 0, open: count <= 3 });
  const subject = count === 1 ? 'One package is' : `${count} packages are`;
  notice.querySelector('summary').textContent = `${subject} bundled in more than one version`;
  const link = (copy) => {
    const text = `${copy.version} (${copy.folder.startsWith(BUILT_IN) ? 'built in, ' : ''}${formatSize(copy.bytes)})`;
    return Object.assign(button(text, () => zoom(boxOfPackage.get(copy.folder))), { title: copy.folder });
  };
  const items = data.duplicates.map(({ name, copies }) => element('li', {}, name, ...copies.map(link)));
  fill(notice.querySelector('ul'), items);
}

function pressKey(event) {
  if (event.target === byId('search') || event.ctrlKey || event.metaKey) return;
  if (event.key === 'Escape') zoomOut();
  if (event.key === '/') {
    event.preventDefault();
    byId('search').focus();
  }
}

function listen() {
  const map = byId('map');
  map.addEventListener('click', clickMap);
  map.addEventListener('pointerover', pointAt);
  map.addEventListener('focusin', pointAt);
  // This also draws the map for the first time.
  new ResizeObserver(() => drawMap()).observe(map);
  document.addEventListener('keydown', pressKey);
  byId('up').addEventListener('click', zoomOut);
  byId('search').addEventListener('input', () => changeTable({}));
  byId('more').addEventListener('click', () => changeTable({ rows: view.rows * 2 }));
  for (const heading of document.querySelectorAll('th[data-key]')) {
    const { key } = heading.dataset;
    heading.addEventListener('click', () => {
      changeTable({ key, descending: key === view.key ? !view.descending : key === 'bytes' });
    });
  }
}

drawSummary();
drawDuplicates();
drawTrail();
drawTable();
listen();
