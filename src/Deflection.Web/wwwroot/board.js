// The drawing board. It picks, drags and adds parts by mouse, touch and keyboard, and leaves their geometry to a Drawing.
import { BeamDrawing } from './beam-drawing.js';
import { byId, make, mention, words } from './dom.js';
import { withoutPart } from './edits.js';
import { FrameDrawing } from './frame-drawing.js';
import { distanceOf, dot, line, shape } from './glyphs.js';
import { outline } from './outline.js';
import { isFrame, placeOf } from './parts.js';
import { store } from './store.js';

const slack = 4;
const tools = {
  member: 'Member',
  pin: 'Pin',
  roller: 'Roller',
  fixed: 'Fixed',
  spring: 'Spring',
  hinge: 'Hinge',
  point: 'Force',
  distributed: 'Distributed',
  couple: 'Couple',
};

/** @type {Record<string, Spot>} */
const arrows = { ArrowLeft: { x: -1, y: 0 }, ArrowRight: { x: 1, y: 0 }, ArrowUp: { x: 0, y: 1 }, ArrowDown: { x: 0, y: -1 } };

const board = byId('board');
const picture = shape('svg', {
  role: 'group',
  'aria-label': 'Drawing. The arrow keys move a part, Enter edits it, and Delete removes it.',
});

/** @type {Drawing | null} */
let drawing = null;
/** The text that the drawing is of. An older one cannot be edited. */
let drawnText = '';
let tool = '';
/** Where a member that is being drawn starts. @type {Spot | null} */
let memberStart = null;
/** @type {{start: Spot, handle?: Handle, drawing: Drawing} | null} */
let press = null;

export function startBoard() {
  board.append(picture);
  byId('tools').append(
    ...Object.entries(tools).map(([key, name]) =>
      make('button', { type: 'button', id: `add-${key}`, ariaPressed: 'false', onclick: event => choose(key, event.detail === 0) }, name),
    ),
  );
  ['change', 'select'].forEach(event => store.addEventListener(event, draw));
  store.addEventListener('open', () => arm(''));
  outline.addEventListener('change', draw);
  let width = 0;
  new ResizeObserver(() => {
    if (width !== board.clientWidth) {
      width = board.clientWidth;
      requestAnimationFrame(draw);
    }
  }).observe(board);
  Object.assign(board, { onpointerdown: begin, onpointermove: move, onpointerup: end, onpointercancel: end, onkeydown: pressKey });
  addEventListener('keydown', ({ key }) => key === 'Escape' && arm(''));
  arm('');
}

/** @param {Handle} handle */
const idOf = handle => placeOf([...handle.path, ...(handle.role ? [handle.role] : [])]);

/** @param {EventTarget | null} target */
function handleOf(target) {
  const id = target instanceof Element ? target.closest('[data-part]')?.getAttribute('data-part') : null;
  return drawnText === store.text ? drawing?.handles.find(handle => idOf(handle) === id) : undefined;
}

/** @param {string | null | undefined} id */
function focus(id) {
  [...picture.querySelectorAll('g')].find(part => part.dataset.part === id)?.focus({ preventScroll: true });
}

function draw() {
  const [text, width] = [store.text, board.clientWidth];
  const canDraw = width > 0 && (isFrame(text) ? FrameDrawing : BeamDrawing).canDraw(text);
  board.classList.toggle('stale', !canDraw);
  board.classList.toggle('frame', isFrame(text));
  byId('add-member').hidden = !isFrame(text);
  if (!canDraw) {
    return;
  }

  drawing = isFrame(text) ? new FrameDrawing(text, width, store.isDragging ? drawing : null) : new BeamDrawing(text, width);
  drawnText = text;
  const focused = picture.contains(document.activeElement) ? document.activeElement?.getAttribute('data-part') : null;
  picture.setAttribute('viewBox', `0 0 ${width} ${drawing.height}`);
  picture.replaceChildren(
    ...drawing.backdrop,
    ...drawing.handles.map(partOf),
    ...drawing.handles.map(labelsOf),
    ...(memberStart ? [dot('grip', memberStart, 6)] : []),
  );
  if (focused) {
    focus(focused);
  }
}

/** @param {Handle} handle */
function partOf(handle) {
  const isSelected = `${handle.path}` === `${store.selected}`;
  const marks = { class: `part${handle.drag ? ' movable' : ''}`, 'data-part': idOf(handle), tabindex: 0, role: 'button' };
  return shape(
    'g',
    { ...marks, 'aria-label': words(handle.label), 'aria-pressed': `${isSelected}` },
    ...handle.shapes.filter(each => !each.matches('text')),
  );
}

/** Labels lie over all parts. A screen reader has the part's name instead. @param {Handle} handle */
function labelsOf(handle) {
  return shape('g', { 'data-part': idOf(handle), 'aria-hidden': 'true' }, ...handle.shapes.filter(each => each.matches('text')));
}

/** A key adds the part at once, since it has no spot to point at. @param {string} key @param {boolean} isByKeyboard */
function choose(key, isByKeyboard) {
  if (!isByKeyboard) {
    arm(tool === key ? '' : key);
  } else if (add(key, null, null) && store.selected) {
    focus(placeOf(store.selected));
  }
}

/** @param {string} key */
function arm(key) {
  [tool, memberStart] = [key, null];
  Object.keys(tools).forEach(each => (byId(`add-${each}`).ariaPressed = `${each === tool}`));
  board.classList.toggle('armed', Boolean(tool));
  byId('prompt').textContent =
    tool === 'member'
      ? 'Drag from one place to another, or tap both.'
      : tool
        ? 'Now tap where it goes.'
        : 'Choose a part, and tap where it goes. Drag a part to move it, or tap it to edit it.';
  draw();
}

/** @param {string} key @param {Spot | null} spot @param {Spot | null} start */
function add(key, spot, start) {
  const added = drawing && drawnText === store.text ? drawing.add(key, spot, start) : 'Mend the problem first, or undo.';
  if (typeof added === 'string') {
    mention(added);
    return false;
  }

  store.change(added.text);
  store.select(added.path);
  return true;
}

/** @param {PointerEvent} event */
function spotOf({ clientX, clientY }) {
  const box = picture.getBoundingClientRect();
  return { x: Math.max(0, Math.min(box.width, clientX - box.left)), y: Math.max(0, Math.min(box.height, clientY - box.top)) };
}

/** @param {PointerEvent} event */
function begin(event) {
  if (drawing && event.isPrimary && event.button === 0) {
    press = { start: spotOf(event), handle: handleOf(event.target), drawing };
    board.setPointerCapture(event.pointerId);
  }
}

/** @param {PointerEvent} event */
function move(event) {
  const spot = spotOf(event);
  if (!press || !event.isPrimary || (!store.isDragging && distanceOf(spot, press.start) < slack)) {
    return;
  }

  if (tool === 'member') {
    picture.querySelector('.sketched')?.remove();
    picture.append(line('sketched', memberStart ?? press.start, spot));
  } else if (!tool && press.handle?.drag) {
    store.select(press.handle.path);
    store.isDragging = true;
    store.change(press.handle.drag({ x: spot.x - press.start.x, y: spot.y - press.start.y }), press);
  }
}

/** @param {PointerEvent} event */
function end(event) {
  const [ended, spot] = [press, spotOf(event)];
  press = null;
  if (store.isDragging) {
    store.isDragging = false;
    store.dispatchEvent(new Event('change'));
  } else if (!ended || event.type === 'pointercancel') {
    return;
  } else if (tool === 'member' && !memberStart && distanceOf(spot, ended.start) < 3 * slack) {
    memberStart = spot;
    draw();
  } else if (tool) {
    const isAdded = add(tool, spot, memberStart ?? ended.start);
    arm(isAdded ? '' : tool);
  } else {
    store.select(ended.handle?.path ?? null);
  }

  focus(
    ended?.handle && !tool && `${ended.handle.path}` === `${store.selected}`
      ? idOf(ended.handle)
      : store.selected && placeOf(store.selected),
  );
}

/** @param {KeyboardEvent} event */
function pressKey(event) {
  const handle = handleOf(event.target);
  if (
    !handle ||
    event.ctrlKey ||
    event.metaKey ||
    event.altKey ||
    ![...Object.keys(arrows), 'Enter', ' ', 'Delete', 'Backspace'].includes(event.key)
  ) {
    return;
  }

  event.preventDefault();
  store.select(handle.path);
  if (event.key in arrows) {
    store.change(handle.nudge?.(arrows[event.key]) ?? store.text, `keys on ${idOf(handle)}`);
  } else if (event.key === 'Enter') {
    byId('part').querySelector('input')?.focus();
  } else if (event.key !== ' ') {
    store.select(null);
    store.change(withoutPart(store.text, handle.path));
    byId('parts').focus();
  }
}
