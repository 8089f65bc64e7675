import { all, button, element } from "./element.js";
import { fetchJSON, listItems } from "./map-list.js";
import { count, number, say } from "./words.js";

/**
 * The file that the map starts with.
 * @typedef {object} Points
 * @property {number[]} steps Latitude and longitude, times scale, less those of the point before.
 * @property {number} scale
 * @property {number} blockSize
 * @property {string[]} blocks The files that hold the points' titles.
 */

const closest = 19;
const [atlas] = all(".atlas");
atlas.hidden = false;
start();

async function start() {
  const [heading] = all(".atlas-list h2");
  /** @type {Points} */
  let points;
  try {
    points = await fetchJSON(atlas.dataset.points ?? "");
  } catch {
    heading.textContent = say("map.failed");
    const retry = button(say("map.retry"), () => {
      heading.textContent = say("map.loading");
      heading.focus();
      retry.remove();
      start();
    });
    heading.after(retry);
    return;
  }
  draw(points);
}

/** @param {Points} points */
function draw(points) {
  const places = unpack(points);
  const clusters = new Supercluster({ radius: 130, maxZoom: closest }).load(
    places.map(([latitude, longitude], index) => ({
      type: "Feature",
      properties: { index },
      geometry: { type: "Point", coordinates: [longitude, latitude] },
    })),
  );
  const list = listItems(all(".atlas-list")[0], points);
  const map = makeMap();
  const pins = L.layerGroup().addTo(map);

  /**
   * Zooms in on a cluster, or lists the items that no zoom would part.
   * @param {number | undefined} cluster
   * @param {number} index
   * @param {L.Marker} pin
   */
  function choose(cluster, index, pin) {
    const zoom = cluster === undefined ? Infinity : clusters.getClusterExpansionZoom(cluster);
    if (zoom <= closest) {
      map.getContainer().focus({ preventScroll: true });
      map.setView(pin.getLatLng(), zoom);
      return;
    }
    const here =
      cluster === undefined ? [index] : clusters.getLeaves(cluster, Infinity).map((leaf) => leaf.properties.index);
    for (const other of all(".pin")) other.classList.toggle("chosen", other === pin.getElement());
    list.show(here, count("map.here", here.length));
    list.focus();
  }

  function refresh() {
    const bounds = map.getBounds();
    pins.clearLayers();
    const box = /** @type {GeoJSON.BBox} */ ([
      bounds.getWest(),
      bounds.getSouth(),
      bounds.getEast(),
      bounds.getNorth(),
    ]);
    const middle = map.getCenter().lng;
    /** @type {(latitude: number, longitude: number) => L.LatLngTuple} */
    const nearby = (latitude, longitude) => [latitude, longitude + 360 * Math.round((middle - longitude) / 360)];
    for (const { geometry, properties } of clusters.getClusters(box, Math.round(map.getZoom()))) {
      const at = nearby(geometry.coordinates[1], geometry.coordinates[0]);
      addPin(pins, at, properties.point_count ?? 1, (pin) => choose(properties.cluster_id, properties.index, pin));
    }
    const inView = [...places.keys()].filter((index) => bounds.contains(nearby(places[index][0], places[index][1])));
    list.show(inView, count("map.in_view", inView.length));
  }

  /** An item's page links to ?at=latitude,longitude. The map adds its zoom, so that Back returns to the same view. */
  function showAddressed() {
    const asked = new URLSearchParams(location.search).get("at") ?? "";
    const [latitude, longitude, zoom = 17] = asked.split(",").map(Number.parseFloat);
    const valid = Math.abs(latitude) <= 90 && [longitude, zoom].every(Number.isFinite);
    if (valid) map.setView([latitude, longitude], zoom);
    return valid;
  }

  if (!showAddressed()) map.fitBounds(L.latLngBounds(places), { padding: [36, 36], maxZoom: 15 });
  map.on("moveend", () => {
    const { lat, lng } = map.getCenter().wrap();
    history.replaceState(null, "", `?at=${lat.toFixed(5)},${lng.toFixed(5)},${map.getZoom()}`);
    refresh();
  });
  refresh();
}

/** @param {Points} points */
function unpack({ steps, scale }) {
  /** @type {L.LatLngTuple[]} */
  const places = [];
  for (let i = 0, north = 0, east = 0; i < steps.length; i += 2) {
    north += steps[i];
    east += steps[i + 1];
    places.push([north / scale, east / scale]);
  }
  return places;
}

function makeMap() {
  const animate = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  const map = L.map(all(".atlas-map")[0], {
    zoomControl: false,
    maxZoom: closest,
    worldCopyJump: true,
    zoomAnimation: animate,
    inertia: animate,
  });
  map.attributionControl.setPrefix(false);
  L.control.zoom({ zoomInTitle: say("map.zoom_in"), zoomOutTitle: say("map.zoom_out") }).addTo(map);
  L.tileLayer(atlas.dataset.tiles ?? "", {
    maxZoom: closest,
    attribution: atlas.querySelector("template")?.content.firstElementChild?.innerHTML,
    // OpenStreetMap's policy requires a Referer, whatever the host's own policy is.
    referrerPolicy: "strict-origin-when-cross-origin",
  }).addTo(map);
  return map;
}

/**
 * @param {L.LayerGroup} pins
 * @param {L.LatLngTuple} at
 * @param {number} items
 * @param {(pin: L.Marker) => void} choose
 */
function addPin(pins, at, items, choose) {
  const label = number(items);
  const size = 20 + 6 * label.length;
  const icon = L.divIcon({ className: "pin", html: element("span", {}, label), iconSize: [size, size] });
  const pin = L.marker(at, { icon, autoPanOnFocus: false }).addTo(pins);
  pin.getElement()?.setAttribute("aria-label", count("count.items", items));
  pin.on("click", () => choose(pin));
  pin.on("keydown", ({ originalEvent }) => {
    if (originalEvent.key !== "Enter" && originalEvent.key !== " ") return;
    originalEvent.preventDefault();
    choose(pin);
  });
}
