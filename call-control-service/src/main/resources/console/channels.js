// A cell's channels or a link's circuits, with the calls on them.
import {el} from './dom.js';
import {count, parties, state} from './words.js';

export const SHOWN_MAX = 8;

/** Its CRV and its priority are words, and a call that may pre-empt has the second in a filled tag. */
export function callMark(call, note) {
  const kind = call.priority === 15 ? 'emergency' : call.state === 'CONNECTED' ? '' : 'waiting';
  return el('a', {class: `call ${kind}`, href: `#call/${call.id}`, 'data-key': call.id},
    el('span', {class: 'who'}, parties(call), call.state !== 'CONNECTED' && el('span', {class: 'faint'}, ` ${state(call)}`), note),
    el('span', {class: 'tag'}, `CRV ${call.crv}`),
    el('span', {class: call.priority >= 12 ? 'tag strong' : 'tag'}, call.priority === 15 ? 'emergency' : `priority ${call.priority}`));
}

/** A duplex call with both parties in one cell has two of its channels. */
export const channelsOf = call => call.duplex && call.cells.length === 1 && !call.peers ? 2 : 1;

export function channels(calls, free, more) {
  const freeRows = calls.length + free <= SHOWN_MAX ? Array(free).fill('free') : free ? [`${free} free`] : [];
  return el('ul', {class: 'channels'},
    calls.map(call => el('li', {}, callMark(call, channelsOf(call) === 2 && ', 2 channels'))),
    more > 0 && el('li', {class: 'faint'}, `and ${count(more, 'call')} more`),
    freeRows.map(text => el('li', {class: 'free'}, text)));
}
