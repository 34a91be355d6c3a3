// The newest incidents, as a list and on a map. Each read of one is audited, so it asks for little.
import {ask, list} from './api.js';
import {el, every, facts, outcome, show} from './dom.js';
import {incidentMap} from './map.js';
import {clock, plain, who} from './words.js';

const INCIDENTS_MAX = 50;
const ALL_AGAIN_MS = 60_000;

export function incidentsPage(left) {
  const canvas = el('div', {id: 'map', 'aria-label': 'A map of the incidents in the list'});
  const lines = el('ul', {class: 'list incidents', 'data-empty': 'No incidents.'});
  const detail = el('section', {class: 'card', id: 'incident', hidden: true});
  const loading = outcome();
  const map = incidentMap(canvas, left, choose);
  let incidents = [];
  let chosen;
  let readAt = 0;

  /** Choosing the same one again goes back to them all. */
  async function choose(id) {
    chosen = id === chosen ? undefined : id;
    await redraw();
    (await map).centre(incidents.find(incident => incident.id === chosen)?.position);
  }

  async function redraw() {
    const items = incidents.map((incident, i) => ({number: i + 1, incident, chosen: incident.id === chosen}));
    show(lines, items, item => el('li', {}, el('button', {
      'aria-pressed': String(item.chosen),
      'data-key': item.incident.id,
      onclick: () => choose(item.incident.id),
    }, `${item.number}. ${caller(item.incident)}${item.incident.msd ? ', eCall' : ''}, at ${clock(item.incident.at)}`)));
    const shown = items.find(item => item.chosen);
    detail.hidden = !shown;
    show(detail, shown ? [shown.incident] : [], incident => el('div', {}, describe(incident)));
    (await map).mark(items);
  }

  async function outline() {
    try {
      (await map).outline(await list('emergency', 'psaps'));
    } catch (problem) {
      // A PSAP may not read the areas, and gets the map without them.
      if (problem.status !== 403) {
        throw problem;
      }
    }
  }

  every(5000, left, () => loading.attempt(async () => {
    const [newest] = (await ask('emergency', 'incidents?limit=1')).items;
    if (Date.now() - readAt > ALL_AGAIN_MS) {
      await outline();
      incidents = (await ask('emergency', `incidents?limit=${INCIDENTS_MAX}`)).items;
      readAt = Date.now();
    } else if (newest?.id !== incidents[0]?.id) {
      incidents = (await ask('emergency', `incidents?limit=${INCIDENTS_MAX}`)).items;
    } else {
      const fresh = chosen && await ask('emergency', `incidents/${chosen}`);
      incidents = incidents.map(incident => [fresh, newest].find(each => each?.id === incident.id) ?? incident);
    }
    await redraw();
  }));
  return [el('h1', {}, 'Incidents'), el('div', {class: 'columns'}, canvas,
    el('aside', {class: 'stack'}, el('section', {class: 'card'}, el('h2', {}, 'The newest'), lines, loading), detail))];
}

const caller = incident => who(incident.caller) ?? 'no number';

function describe(incident) {
  const {position, msd} = incident;
  return [
    el('h2', {}, caller(incident), incident.test && ' (a test)', incident.roamer && ' (a roamer)'),
    facts({
      Service: incident.service,
      PSAP: incident.psap ?? 'none',
      Why: incident.reason,
      Position: position ? `${position.latitude.toFixed(5)}, ${position.longitude.toFixed(5)}` : 'not known',
      Accuracy: position?.radiusMeters != null && `${position.radiusMeters} m`,
      Source: position && `${position.source}${position.trusted ? '' : ', not trusted'}`,
      'Now in the area of': incident.positionInAreaOf,
      ...msd && {
        eCall: msd.automaticActivation ? 'automatic' : 'manual',
        Vehicle: `${msd.vehicleType}, ${msd.propulsion.map(plain).join(', ')}`,
        VIN: msd.vin,
        Occupants: msd.numberOfOccupants === 255 ? null : msd.numberOfOccupants,
        Heading: msd.directionDegrees != null && `${msd.directionDegrees} degrees`,
      },
    }),
  ];
}
