// The links to other SwMIs, with their circuits.
import {list} from './api.js';
import {channels, SHOWN_MAX} from './channels.js';
import {el, every, outcome, show} from './dom.js';
import {live, onChange} from './live.js';

export function linksPage(left) {
  const grid = el('div', {class: 'cells live', id: 'links', 'data-empty': 'This SwMI has no peers.'});
  const loading = outcome();
  let peers = [];

  const redraw = () => show(grid, peers.map(peer => {
    const calls = [...live.calls.values()].filter(call => call.peers?.includes(peer.network));
    return {peer, calls: calls.slice(0, SHOWN_MAX), busy: live.refusal ? peer.busyCircuits : calls.length};
  }), linkCard);

  every(2000, left, () => loading.attempt(async () => {
    peers = await list('isi', 'peers');
    redraw();
  }));
  onChange(left, redraw);
  return [el('h1', {}, 'ISI links'), loading, grid];
}

function linkCard({peer, calls, busy}) {
  const up = peer.link === 'UP';
  return el('section', {class: 'card cell'},
    el('h2', {}, `SwMI ${peer.network}`, el('span', {class: up ? 'faint' : 'fault'}, up ? `up, ${busy} of ${peer.circuits} circuits` : 'down')),
    peer.reaches.length > 0 && el('p', {class: 'faint'}, `Leads on to ${peer.reaches.join(', ')}`),
    channels(calls, Math.max(0, peer.circuits - busy), busy - calls.length));
}
