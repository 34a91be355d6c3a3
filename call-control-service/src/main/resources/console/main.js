// Logs in, and shows the page that the address names.
import {ask, session} from './api.js';
import {callPage} from './call.js';
import {ccbsPage} from './ccbs.js';
import {cellsPage} from './cells.js';
import {el, field, fill, form} from './dom.js';
import {incidentsPage} from './incidents.js';
import {linksPage} from './links.js';
import {follow} from './live.js';
import {subscribersPage} from './subscribers.js';
import {watchServices} from './trouble.js';

const PAGES = new Map([
  ['cells', cellsPage],
  ['call', callPage],
  ['subscribers', subscribersPage],
  ['ccbs', ccbsPage],
  ['links', linksPage],
  ['incidents', incidentsPage],
]);

const main = document.querySelector('main');
let visit;

/** A link may bring the token in its fragment, which no server is sent. It is taken out of the history at once. */
function takeToken() {
  const token = /^#token=(.+)/.exec(location.hash)?.[1];
  if (token) {
    history.replaceState(null, '', '/');
    session.restart(token);
  }
  return token;
}

function route() {
  const [name, argument] = location.hash.slice(1).split('/');
  const page = PAGES.has(name) ? name : 'cells';
  visit?.abort();
  visit = new AbortController();
  document.querySelectorAll('nav a').forEach(link => link.ariaCurrent = link.hash === `#${page}` ? 'page' : null);
  fill(main, PAGES.get(page)(visit.signal, argument));
  document.title = `${main.querySelector('h1').textContent} - swmi`;
  main.focus({preventScroll: true});
}

function logIn(fault) {
  const token = el('input', {name: 'token', type: 'password', required: true, autocomplete: 'off'});
  fill(main, form({class: 'card stack narrow'}, () => session.restart(token.value.trim()),
    el('h1', {}, 'Log in'),
    field('A token of the API. It is kept until this tab is closed.', token),
    el('button', {class: 'primary'}, 'Log in'),
    fault && el('p', {class: 'fault', role: 'alert'}, fault)));
  token.focus();
}

async function start() {
  try {
    session.network = (await ask('call-control', 'status')).network;
  } catch (problem) {
    // A PSAP may read its incidents, and nothing else.
    if (problem.status !== 403) {
      return logIn(problem.message);
    }
    history.replaceState(null, '', '#incidents');
  }
  document.getElementById('network').textContent = session.network;
  document.querySelectorAll('header [hidden]').forEach(part => part.hidden = false);
  document.getElementById('log-out').addEventListener('click', () => session.restart(null));
  addEventListener('hashchange', route);
  route();
  follow();
  watchServices();
}

addEventListener('hashchange', takeToken);
if (!takeToken()) {
  session.token ? start() : logIn();
}
