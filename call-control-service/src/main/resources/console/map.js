// Leaflet. It takes a string for markup, so it is only ever given elements.
import {settings} from './api.js';
import {el} from './dom.js';

/** With more, the names would hide the map, and so many shapes are quicker on a canvas. */
const FEW_AREAS = 40;

export async function incidentMap(canvas, left, onChoice) {
  const L = await import('/webjars/leaflet/1.9.4/dist/leaflet-src.esm.js');
  const map = L.map(canvas, {attributionControl: false, maxZoom: 19, zoomAnimation: false}).setView([0, 0], 2);
  left.addEventListener('abort', () => map.remove());
  L.control.scale({imperial: false}).addTo(map);
  if (settings.tiles) {
    L.tileLayer(settings.tiles, {referrerPolicy: 'origin'}).addTo(map);
    L.control.attribution({prefix: false}).addAttribution(el('span', {}, settings.tilesCredit).innerHTML).addTo(map);
  }
  const areas = L.featureGroup().addTo(map);
  const marks = L.featureGroup().addTo(map);
  const manyShapes = L.canvas();
  let outlined;
  let marked;
  let moved = false;
  ['pointerdown', 'wheel', 'keydown'].forEach(action => canvas.addEventListener(action, () => moved = true, {passive: true}));

  /** Shows all that there is, until the user has chosen a view. */
  function fit() {
    const bounds = areas.getBounds().extend(marks.getBounds());
    if (!moved && !left.aborted && bounds.isValid()) {
      map.fitBounds(bounds, {padding: [24, 24], maxZoom: 14, animate: false});
    }
  }

  return {
    outline(psaps) {
      const drawn = psaps.filter(psap => psap.area);
      if (left.aborted || JSON.stringify(drawn) === outlined) {
        return;
      }
      outlined = JSON.stringify(drawn);
      areas.clearLayers();
      const renderer = drawn.length > FEW_AREAS ? manyShapes : undefined;
      for (const psap of drawn) {
        L.geoJSON(psap.area, {renderer, style: {className: 'area', color: '#17324d', weight: 1.5, fillOpacity: 0.06, dashArray: psap.available ? null : '6 6'}})
          .bindTooltip(el('span', {}, psap.name, !psap.available && ' (unavailable)'), renderer
            ? {sticky: true}
            : {permanent: true, direction: 'top', offset: [0, -12 - 16 * drawn.filter(other => other.id < psap.id && sameArea(other, psap)).length], className: 'area-name'})
          .addTo(areas);
      }
      fit();
    },

    mark(items) {
      const placed = items.filter(({incident}) => incident.position)
        .map(({number, chosen, incident: {id, position}}) => ({number, chosen, id, at: [position.latitude, position.longitude], radius: position.radiusMeters}));
      if (left.aborted || JSON.stringify(placed) === marked) {
        return;
      }
      marked = JSON.stringify(placed);
      marks.clearLayers();
      for (const {number, chosen, id, at, radius} of placed) {
        if (radius) {
          L.circle(at, {radius, className: 'accuracy', color: '#a8200d', weight: 2, interactive: false}).addTo(marks);
        }
        const size = chosen ? 30 : 22;
        // The list is the keyboard's way to them.
        L.marker(at, {keyboard: false, zIndexOffset: chosen ? 1000 : 0, icon: L.divIcon({className: 'pin', iconSize: [size, size], html: el('span', {}, number)})})
          .on('click', () => onChoice(id))
          .addTo(marks);
      }
      fit();
    },

    /** Near enough for the circle to show. With no position it shows all again. */
    centre(position) {
      moved = Boolean(position);
      if (position && !left.aborted) {
        map.fitBounds(L.latLng(position.latitude, position.longitude).toBounds(8 * (position.radiusMeters || 5000)), {animate: false});
      }
      fit();
    },
  };
}

const sameArea = (one, other) => JSON.stringify(one.area) === JSON.stringify(other.area);
