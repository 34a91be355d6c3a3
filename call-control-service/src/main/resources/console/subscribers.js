// Finds subscribers.
import {ask} from './api.js';
import {el, field, fill, form, outcome, row, table} from './dom.js';
import {importPanel} from './import.js';
import {editRights} from './rights.js';
import {plain, who} from './words.js';

export function subscribersPage() {
  const query = el('input', {type: 'search', name: 'q', size: 30});
  const found = el('tbody', {id: 'found'});
  const loading = outcome();
  const more = el('button', {hidden: true, onclick: () => search(more.value)}, 'More');
  let asked = 0;
  let wanted = '';

  const search = cursor => loading.attempt(async () => {
    const turn = ++asked;
    wanted = cursor ? wanted : query.value.trim();
    const page = await ask('subscriber', `subscribers?${new URLSearchParams({q: wanted, limit: 50, ...cursor && {cursor}})}`);
    if (turn === asked) {
      const lines = page.items.map(line);
      fill(found, cursor ? [...found.children] : [], lines);
      cursor && lines[0]?.querySelector('button').focus();
      more.hidden = !page.next;
      more.value = page.next ?? '';
    }
    return found.children.length === 0 && 'Nobody is found.';
  });

  function line(subscriber) {
    const edit = () => loading.attempt(() => editRights(subscriber.itsi, saved => {
      const changed = line(saved);
      shown.replaceWith(changed);
      changed.querySelector('button').focus();
    }));
    const shown = row(
      who(subscriber.itsi),
      subscriber.name,
      subscriber.serviceProfile,
      subscriber.crt.length ? subscriber.crt.map(grant => el('div', {}, describe(grant))) : el('span', {class: 'faint'}, 'no grant'),
      subscriber.ccbs ? 'yes' : 'no',
      el('button', {onclick: edit, 'aria-label': `Edit ${who(subscriber.itsi)}`}, 'Edit'));
    return shown;
  }

  search();
  return el('div', {class: 'columns'},
    el('section', {class: 'card'},
      el('h1', {}, 'Subscribers'),
      form({class: 'row', role: 'search'}, () => search(), field('Part of a name, or an identity', query), el('button', {class: 'primary'}, 'Search')),
      loading,
      table(['SSI', 'Name', 'Service profile', 'CRV', 'CCBS', 'Rights'], found),
      el('p', {}, more)),
    importPanel(() => search()));
}

function describe(grant) {
  return `${grant.default}, of ${grant.min} to ${grant.max}${grant.services?.length ? `, for ${grant.services.map(plain).join(', ')}` : ''}`;
}
