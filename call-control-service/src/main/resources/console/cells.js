// The cells with their channels, the queue, and the pre-emptions. Only one page of cells is drawn, however many there are.
import {list} from './api.js';
import {callMark, channels, channelsOf, SHOWN_MAX} from './channels.js';
import {check, el, every, field, outcome, show} from './dom.js';
import {live, onChange} from './live.js';
import {tryIt} from './try-it.js';
import {clock, count, parties} from './words.js';

const PAGE_SIZE = 24;
const QUEUE_SHOWN_MAX = 10;

let cells = [];

export function cellsPage(left) {
  let page = 0;
  const turn = by => {
    page = by ? page + by : 0;
    redraw();
  };
  const filter = el('input', {type: 'search', name: 'filter', oninput: () => turn(0)});
  const inUse = check('Only those in use', {name: 'inUse', onchange: () => turn(0)});
  const [previous, next] = [['Previous', -1], ['Next', 1]].map(([label, by]) => el('button', {onclick: () => turn(by)}, label));
  const summary = el('p', {class: 'faint', id: 'summary'});
  const grid = el('div', {class: 'cells live', 'data-empty': 'No cells.'});
  const queue = el('ul', {class: 'channels live', id: 'queue', 'data-empty': 'No call is waiting.'});
  const behind = el('div', {class: 'faint'});
  const preemptions = el('ul', {class: 'list', id: 'preemptions', 'data-empty': 'None since this tab was opened.'});
  const loading = outcome();

  function redraw() {
    const holders = callsByCell();
    const wanted = filter.value.trim().toLowerCase();
    const found = cells.filter(cell => cell.id.toLowerCase().includes(wanted) && (!inUse.control.checked || holders.has(cell.id)));
    const pages = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
    page = Math.max(0, Math.min(page, pages - 1));
    previous.hidden = next.hidden = pages === 1;
    summary.textContent = live.refusal
      ? `This token sees no calls. ${live.refusal}`
      : `${count(found.length, 'cell')}${pages > 1 ? `, page ${page + 1} of ${pages}` : ''}. ${count(live.calls.size, 'live call')}.`;
    show(grid, found.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map(cell => use(cell, holders.get(cell.id) ?? [])), cellCard);
    const queued = waiting();
    behind.textContent = queued.length > QUEUE_SHOWN_MAX ? `and ${count(queued.length - QUEUE_SHOWN_MAX, 'call')} more` : '';
    show(queue, queued.slice(0, QUEUE_SHOWN_MAX), call => el('li', {}, callMark(call, call.awaitedCells && ` for ${call.awaitedCells.join(', ')}`)));
    show(preemptions, live.preemptions, preemptionLine);
  }

  every(15_000, left, () => loading.attempt(async () => {
    cells = await list('call-control', 'cells');
    redraw();
  }));
  onChange(left, redraw);
  return el('div', {class: 'columns'},
    el('section', {}, el('h1', {}, 'Cells'), el('div', {class: 'row'}, field('Name', filter), inUse, previous, next), summary, loading, grid),
    el('aside', {class: 'stack'},
      tryIt(left),
      el('section', {class: 'card'}, el('h2', {}, 'Queue'), queue, behind),
      el('section', {class: 'card', 'aria-live': 'polite'}, el('h2', {}, 'Pre-emptions'), preemptions)));
}

function callsByCell() {
  const holders = new Map();
  for (const call of live.calls.values()) {
    call.cells.forEach(cell => holders.has(cell) ? holders.get(cell).push(call) : holders.set(cell, [call]));
  }
  return holders;
}

const inOrder = (one, other) => other.priority - one.priority || one.id.localeCompare(other.id);

function use(cell, calls) {
  const busy = live.refusal ? cell.busyChannels : calls.reduce((sum, call) => sum + channelsOf(call), 0);
  return {id: cell.id, total: cell.channels, busy, calls: calls.sort(inOrder).slice(0, SHOWN_MAX), more: calls.length - SHOWN_MAX};
}

function waiting() {
  return [...live.calls.values()].filter(call => call.state === 'QUEUED' || call.state === 'PREEMPTING').sort(inOrder);
}

function cellCard({id, total, busy, calls, more}) {
  return el('section', {class: 'card cell'},
    el('h2', {}, id, el('span', {class: busy >= total ? 'fault' : 'faint'}, `${busy >= total ? 'full, ' : ''}${busy} of ${total}`)),
    channels(calls, Math.max(0, total - busy), more));
}

function preemptionLine({call, at, cells: where}) {
  return el('li', {}, `${clock(at)} `,
    el('a', {href: `#call/${call.id}`, 'data-key': call.id}, parties(call)),
    `, CRV ${call.crv}, ${call.preemptedBy ? 'in' : 'has lost'} ${where.join(', ') || 'transit'}`,
    call.preemptedBy && [', for ', el('a', {href: `#call/${call.preemptedBy}`, 'data-key': call.preemptedBy}, 'this call')]);
}
