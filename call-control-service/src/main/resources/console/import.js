// Imports a file, after a dry run of it.
import {ask} from './api.js';
import {el, field, fill, form, outcome, row, select, table} from './dom.js';
import {count, plain, who} from './words.js';

const TABLES = ['subscribers', 'groups', 'memberships', 'service-profiles'];

export function importPanel(onStored) {
  const file = el('input', {type: 'file', name: 'file', required: true, onchange: forget});
  const kind = select({name: 'table', onchange: forget}, TABLES);
  const store = el('button', {type: 'button', class: 'primary', disabled: true, onclick: () => send(false)}, 'Import');
  const controls = el('fieldset', {class: 'stack plain'}, field('CSV or XLSX', file),
    el('div', {class: 'row'}, field('It holds', kind), el('button', {}, 'Dry run'), store));
  const result = outcome();
  const details = el('div', {id: 'report'});

  function forget() {
    store.disabled = true;
    fill(result);
    fill(details);
  }

  const send = dryRun => result.attempt(async () => {
    forget();
    fill(result, 'Working. A million rows take a minute or two.');
    controls.disabled = true;
    try {
      // A browser will not send a file that has changed since it was chosen.
      await file.files[0].slice(0, 1).arrayBuffer().catch(() => {
        file.value = '';
        throw new Error('The file has changed. Choose it again.');
      });
      const report = await ask('subscriber', `${kind.value}/import?dryRun=${dryRun}`, {method: 'POST', body: file.files[0], signal: null});
      store.disabled = !dryRun;
      fill(details, report.warnings.map(warning => el('p', {}, `Warning: ${warning}`)), changes(report.changes));
      dryRun || onStored();
      return `${dryRun ? 'Nothing is stored yet' : 'Stored'}: ${report.created} new, ${report.changed} changed, `
        + `${report.deleted ? `${report.deleted} deleted, ` : ''}${report.unchanged} as before.`
        + firstOf(report.changes, report.created + report.changed + report.deleted);
    } catch (problem) {
      if (problem.faults) {
        fill(details, table(['Line', 'Column', 'Fault'], el('tbody', {}, problem.faults.map(fault => row(fault.line, fault.column, fault.cause)))));
        throw new Error(`Nothing is stored: ${count(problem.faultCount, 'faulty row')}.${firstOf(problem.faults, problem.faultCount)}`);
      }
      throw problem;
    } finally {
      controls.disabled = false;
      (store.disabled ? file : store).focus();
    }
  });

  return form({class: 'card', id: 'import'}, () => send(true), el('h2', {}, 'Import a file'), controls, result, details);
}

const firstOf = (listed, all) => listed.length < all ? ` The first ${listed.length} are shown.` : '';

function changes(listed) {
  const values = change => Object.entries(change.values).map(([column, {before, after}]) => el('div', {}, `${column}: ${before || 'none'} \u2192 ${after || 'none'}`));
  return listed.length > 0 && table(['Line', 'What', 'Change'],
    el('tbody', {}, listed.map(change => row(change.line, who(change.id), change.effect === 'CHANGED' ? values(change) : plain(change.effect)))));
}
