import { GlobeDisplay, GroupLayer } from 'liveglobe';
import { FeatureLayer, TrackLayer } from 'liveglobe/layers';
import { Credits, IdentifyPanel, LayerList, Legend, MapTips, Title } from 'liveglobe/widgets';
import * as data from './widgets-data.js';

const waves = new FeatureLayer({
  name: 'Waves',
  description: 'The mean of the highest third.',
  credit: 'Made-up figures',
  data: data.waves,
  opacity: 0.8,
  renderer: { type: 'class-breaks', field: 'height', heading: 'Height in metres', breaks: [2, 3, 4, 5] },
});
const routes = new FeatureLayer({
  name: 'Ferries',
  data: data.routes,
  renderer: {
    type: 'unique-value',
    field: 'service',
    heading: '',
    classes: [
      { value: 'Daily', symbol: { color: '#f2789f', width: 2.5 } },
      { value: 'Weekly', symbol: { color: '#f2789f', width: 2, dash: [7, 5] } },
    ],
  },
});
const ports = new FeatureLayer({
  name: 'Ports',
  data: data.ports,
  renderer: { type: 'proportional', field: 'calls', heading: 'Calls in a week', symbol: { color: '#ffb454' } },
});
const ships = new TrackLayer({ name: 'Ships', symbol: { type: 'icon', icon: 'ship', size: 20, color: '#fff' } });

const globe = new GlobeDisplay(document.body, { camera: { lon: 3.2, lat: 56, range: 1_700_000 } });
globe.layers.add(waves);
globe.layers.add(new GroupLayer({ name: 'Shipping', layers: [routes, ports, ships] }));
ships.upsert(data.ships(Date.now()));

const collapsed = innerWidth < 560;
new Title(globe, { title: 'The North Sea', subtitle: 'Waves and shipping' });
new IdentifyPanel(globe);
new LayerList(globe, { collapsed });
new Credits(globe, { extra: ['Natural Earth'] });
new Legend(globe, {
  place: 'bottom-right',
  collapsed,
  itemStyle: (layer) => (layer === waves ? 'horizontal-bar' : 'nested'),
});
new MapTips(globe);

Object.assign(window, { globe });
