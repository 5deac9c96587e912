import { GlobeDisplay } from 'liveglobe';
import { filter } from 'rxjs';
import { addDataForm } from './add-data/add-data-form.js';
import { dropTarget } from './add-data/drop-target.js';
import { Intake } from './add-data/intake.js';
import { element } from './dom/element.js';
import { messageOf } from './format/properties.js';
import { identifyPanel } from './identify/identify-panel.js';
import { Selection } from './identify/selection.js';
import { layerList } from './layer-list/layer-list.js';
import { watchRelay } from './relayed/watch-relay.js';
import { replayBar } from './replay/replay-bar.js';
import { footer } from './shell/footer.js';
import { addGround } from './shell/ground.js';
import { Notices } from './shell/notices.js';
import { sidebar } from './shell/sidebar.js';
import { fleetSize } from './simulation/fleet-size.js';
import { EARTH_RANGE } from './sources/best-view.js';
import { simulatedTraffic } from './sources/simulated-traffic.js';
import { Sources } from './sources/sources.js';

/** The North Atlantic, with the busy skies on both its shores. */
const HOME = { lon: -28, lat: 38, range: EARTH_RANGE, heading: 0, tilt: 0 };

function start(container: HTMLElement): void {
  const globe = (window.globe = new GlobeDisplay(container, { camera: HOME }));
  const notices = new Notices();
  addGround(globe);

  const sources = new Sources(globe);
  globe.error$.subscribe(({ layer, error }) => {
    // The layer list tells of the errors of its own layers.
    if (!sources.owning(layer)) notices.fail(`${layer.name}: ${error.message}`);
  });
  const intake = new Intake(globe, sources, notices);
  const selection = new Selection(globe, sources);
  void watchRelay(intake, notices).then((hasFeeds) => {
    if (hasFeeds) return;
    const count = fleetSize(location.search, (problem) => notices.fail(problem));
    sources.add(simulatedTraffic(globe.clock, count));
  });

  const goHome = (): void => void globe.camera.flyTo(HOME);
  document.body.append(
    identifyPanel(globe, selection),
    sidebar(
      { goHome, makeRoom$: selection.selected$.pipe(filter(Boolean)) },
      layerList(globe, sources),
      addDataForm(intake),
    ),
    replayBar(sources),
    footer(),
    notices.element,
    dropTarget(intake),
  );
}

const container = document.getElementById('globe') ?? document.body;
try {
  start(container);
} catch (error) {
  // Where WebGL2 is missing, the display has already said so in its container.
  if (!container.querySelector('[role=alert]')) {
    container.replaceChildren(element('p', { role: 'alert' }, `The globe could not start. ${messageOf(error)}`));
    console.error(error);
  }
  container.prepend(element('h1', { class: 'brand' }, 'liveglobe'));
  container.classList.add('failed');
}
