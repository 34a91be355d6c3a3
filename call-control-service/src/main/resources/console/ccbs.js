// Who waits for whom, in the order in which they are served.
import {list} from './api.js';
import {el, every, outcome, row, show, table} from './dom.js';
import {count, plain, timeLeft, who} from './words.js';

const QUEUES_MAX = 50;
const TIMERS = {GUARDING: 'idle guard', RECALLING: 'recall'};

export function ccbsPage(left) {
  const queues = el('div', {class: 'stack', id: 'queues'});
  const loading = outcome();
  every(1000, left, () => loading.attempt(async () => {
    const requests = await list('ccbs', 'ccbs-requests', 1000);
    requests.sort((one, other) => other.priority - one.priority || new Date(one.requestedAt) - new Date(other.requestedAt));
    const targets = [...new Set(requests.map(request => request.called))].sort();
    show(queues, targets.slice(0, QUEUES_MAX).map(target => requests.filter(request => request.called === target)), queue);
    queues.querySelectorAll('time').forEach(timer => timer.textContent = timeLeft(timer.dateTime));
    return `${count(requests.length, 'request')}${requests.length >= 1000 ? ' or more' : ''}, in ${count(targets.length, 'queue')}.`
      + (targets.length > QUEUES_MAX ? ` The first ${QUEUES_MAX} queues are shown.` : '');
  }));
  return [el('h1', {}, 'CCBS'), loading, queues];
}

function queue(requests) {
  const timer = until => el('time', {datetime: until});
  return el('section', {class: 'card'},
    el('h2', {}, `Waiting for ${who(requests[0].called)}`),
    table(['Place', 'Caller', 'Priority', 'CRV', 'State', 'Timer', 'Ends in'], el('tbody', {}, requests.map((request, i) => row(
      i + 1,
      el('a', {href: `#call/${request.callId}`, 'data-key': request.id}, who(request.calling)),
      request.priority,
      request.crv,
      plain(request.state),
      request.deadline ? [`${TIMERS[request.state] ?? 'pause'} `, timer(request.deadline)] : 'none',
      timer(request.expiresAt))))));
}
