// The results, tab by tab. Only the open tab is solved, and its result is kept for as long as the text stays the same.
import { figureOf, fitFormulas, stepsOf, warningsOf, widthFor } from './documents.js';
import { byId, inputById, make, mention, say } from './dom.js';
import { noteOf } from './faults.js';
import { find } from './json-text.js';
import { keepControl } from './memory.js';
import { outline } from './outline.js';
import { isFrame } from './parts.js';
import { makeReadable } from './readings.js';
import { ask } from './solver.js';
import { store } from './store.js';
import { download, fromBase64 } from './transfer.js';

/** @typedef {{value?: Shown, error?: Fault}} Answer */

const forFrames = ['diagrams', 'answers', 'working', 'practise', 'variants'];
const withoutHeadings = ['answers', 'values', 'variants'];

/** What a tab says in the place of an error while its own fields are still empty. @type {Record<string, {keys: string[], advice: string}>} */
const wants = {
  frequencies: {
    keys: ['mass'],
    advice: 'Give a mass per length, such as m or 60 kg/m. A density serves too, with a section from the tab Sizing.',
  },
  collapse: {
    keys: ['plasticMoment'],
    advice: 'Give a plastic moment, such as M_p or 120 kN*m. A yield stress serves too, with a section from the tab Sizing.',
  },
  variants: {
    keys: ['vary', 'ask'],
    advice: 'Say what to ask for, and vary a symbol. For that, write a length or a load as a symbol, such as L or P.',
  },
};

const buttons = /** @type {HTMLElement[]} */ ([...byId('tabs').children]);

/** Tells with "change" that another tab is open. */
export const tabs = Object.assign(new EventTarget(), { open: 'diagrams' });

/** @type {{text: string, answers: Map<string, Answer>}} */
let kept = { text: '', answers: new Map() };
let hadEnvelope = false;

export function startTabs() {
  for (const tab of buttons) {
    tab.onclick = () => openTab(tab.id.replace('tab-', ''));
    tab.onkeydown = ({ key }) => {
      const shown = buttons.filter(each => !each.hidden);
      const step = { ArrowLeft: shown.length - 1, ArrowRight: 1 }[key];
      const next = step ? shown[(shown.indexOf(tab) + step) % shown.length] : { Home: shown[0], End: shown.at(-1) }[key];
      next?.focus();
      next?.click();
    };
  }

  document.querySelectorAll('[data-choice]').forEach(control => control.addEventListener('change', showTab));
  ['count', 'seed'].forEach(key => keepControl(inputById(key), key));
  byId('place').onchange = showValues;
  for (const element of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('[data-download]'))) {
    element.onclick = () => deliver(element.dataset.download ?? '', element.dataset.ending ?? '');
  }

  store.addEventListener(
    'change',
    () => kept.text === store.text || store.isDragging || ['shown', 'exact'].forEach(id => byId(id).classList.add('stale')),
  );
  store.addEventListener('open', () => {
    hadEnvelope = false;
    inputById('place').value = '';
  });
  outline.addEventListener('change', arrange);
  matchMedia('(max-width: 34rem)').onchange = showTab;
  openTab('diagrams');
}

/** @param {string} name */
export function openTab(name) {
  tabs.open = name;
  for (const tab of buttons) {
    const isOpen = tab.id === `tab-${name}`;
    Object.assign(tab, { ariaSelected: `${isOpen}`, tabIndex: isOpen ? 0 : -1 });
  }

  byId('panel').setAttribute('aria-labelledby', `tab-${name}`);
  for (const group of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('[data-tab]'))) {
    group.hidden = group.dataset.tab !== name;
  }

  byId('downloads').hidden = ['practise', 'variants'].includes(name);
  byId('shown').replaceChildren();
  tabs.dispatchEvent(new Event('change'));
  showTab();
}

/** Where the loads have several arrangements, the envelope comes first, since it holds the design values. */
function arrange() {
  buttons.forEach(tab => (tab.hidden = isFrame(store.text) && !forFrames.includes(tab.id.replace('tab-', ''))));
  const method = /** @type {HTMLSelectElement} */ (byId('method'));
  [...method.options].forEach(option => (option.disabled = isFrame(store.text) && option.matches('.for-beam')));
  method.value = method.selectedOptions[0].disabled ? 'UnitLoad' : method.value;
  byId('place-label').textContent = isFrame(store.text) ? 'Exact value of a point or a label, as C or M_BC' : 'Exact values at x =';
  const wanted =
    outline.hasEnvelope && !hadEnvelope && !store.isPosed
      ? 'envelope'
      : byId(`tab-${tabs.open}`).hidden || (tabs.open === 'envelope' && !outline.hasEnvelope && !hadEnvelope && kept.text !== store.text)
        ? 'diagrams'
        : tabs.open;
  hadEnvelope = outline.hasEnvelope;
  if (wanted !== tabs.open) {
    openTab(wanted);
  }
}

/** @param {string} tab @returns {Record<string, string>} */
function choicesOf(tab) {
  const controls = /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(`[data-tab=${tab}] [data-choice]`)]);
  return { tab, ...Object.fromEntries(controls.map(control => [control.dataset.choice, control.value])) };
}

/**
 * Fills a holder with an answer. During a drag, one that is a step behind is better than none.
 * @param {string} id
 * @param {Record<string, string | number>} choices
 * @param {() => boolean} isWanted
 */
async function show(id, choices, isWanted) {
  const [text, key, holder] = [store.text, JSON.stringify(choices), byId(id)];
  kept = kept.text === text ? kept : { text, answers: new Map() };
  const { answers } = kept;
  holder.classList.toggle('stale', !answers.has(key) && !(store.isDragging && tabs.open === 'diagrams'));
  const answer = answers.get(key) ?? (await ask('show', text, choices, id));
  if (!answer.value && !answer.error) {
    return;
  }

  answers.set(key, answer);
  if (isWanted() && (text === store.text || store.isDragging)) {
    holder.replaceChildren(...contentOf(answer, `${choices.tab}`));
    holder.classList.toggle('stale', text !== store.text && tabs.open !== 'diagrams');
    holder.classList.toggle('shapes', choices.tab === 'shapes');
    const figure = holder.querySelector('figure');
    if (figure && choices.tab === 'diagrams' && !isFrame(text)) {
      makeReadable(figure, text, choices);
    }

    if (answer.value?.html) {
      fitFormulas();
    }
  }
}

/** @param {Answer} answer @param {string} tab */
function contentOf({ value, error }, tab) {
  if (!value) {
    const wanted = error && wants[tab];
    const isMissing = wanted && wanted.keys.includes(error.place) && !find(store.text, [error.place]);
    return isMissing ? [make('p', {}, wanted.advice)] : error ? [noteOf(error)] : [];
  }

  const steps = value.html ? stepsOf(value.html) : [];
  steps.filter(() => withoutHeadings.includes(tab)).forEach(step => step.querySelector('h2')?.remove());
  const repeated = steps
    .flatMap(step => [...step.querySelectorAll('p')])
    .filter(note => value.warnings.some(warning => note.textContent?.endsWith(warning)));
  repeated.filter(() => tab === 'answers').forEach(note => note.remove());
  const summary = value.text ? [make('pre', {}, value.text)] : [];
  return [
    ...warningsOf(value.warnings),
    ...(value.svg ? [figureOf(value.svg)] : []),
    ...(tab === 'answers' ? [...steps, ...summary] : [...summary, ...steps]),
  ];
}

export function showTab() {
  const choices = choicesOf(tabs.open);
  if (tabs.open === 'practise' || !store.text) {
    byId('shown').classList.remove('stale');
    return;
  }

  // While a part is dragged, formulas would hold the diagrams back.
  const isQuick = store.isDragging && tabs.open === 'diagrams' && outline.symbols.some(symbol => !find(store.text, ['values', symbol]));
  show(
    'shown',
    { ...choices, ...(isQuick && { tab: 'shapes' }), width: widthFor(byId('panel')) },
    () => JSON.stringify(choicesOf(tabs.open)) === JSON.stringify(choices),
  );
  showValues();
}

function showValues() {
  const place = inputById('place').value;
  if (place.trim() && tabs.open === 'diagrams' && !store.isDragging) {
    show('exact', { tab: 'values', place, width: widthFor(byId('panel')) }, () => inputById('place').value === place);
  } else {
    byId('exact').replaceChildren();
    byId('exact').classList.remove('stale');
  }
}

/** @param {string} format @param {string} ending */
async function deliver(format, ending) {
  const text = store.text;
  mention(tabs.open === 'variants' ? 'Preparing the download. A quiz can take a second for each variant.' : '');
  const { value, error } = await ask('download', text, { ...choicesOf(tabs.open), format }, `download ${format}`);
  if (text !== store.text) {
    mention('The problem has changed, so the download was dropped.');
  } else if (value) {
    say('');
    download(text, ending, fromBase64(value.text));
  } else if (error) {
    mention(error.message);
  }
}
