// Every row of the benchmark: its cases, each one side doing one job in a fresh page, and its targets.
const at = (range) => ({ lon: 10, lat: 30, range });
const EARTH = { measure: 'frames', camera: at(14_000_000), spread: 'world', count: 0 };
const ICONS = { ...EARTH, symbol: 'icon', count: 100_000 };
const DOTS = { ...EARTH, symbol: 'dot', count: 100_000 };
const MILLION = 1_000_000;

const own = (name, changes) => ({ name, side: 'liveglobe', ...changes });
const LIVEGLOBE = own('liveglobe');
const FLOOR = { name: 'floor', side: 'floor' };

/** A peer's ways of doing a job. Those after `|` were no faster when tried, and run only with `--ways all`. */
function ways(side, ...names) {
  const bar = names.includes('|') ? names.indexOf('|') : Infinity;
  return names.flatMap((way, index) => (way === '|' ? [] : { name: `${side}, ${way}`, side, way, spare: index > bar }));
}

const ICON_PEERS = [...ways('cesium', 'Billboard', '|', 'Billboard translucent'), ...ways('deck', 'IconLayer')];
const DOT_CASES = [
  LIVEGLOBE,
  ...ways('cesium', 'BufferPoint', '|', 'BufferPoint opaque', 'PointPrimitive'),
  ...ways('deck', 'ScatterplotLayer', '|', 'PointCloudLayer'),
  FLOOR,
];

/** A target's `value` gets `of(metric, case or side)`, which gives a side's best way. Limits may go by rasteriser. */
const lead = (title, metric, least) => ({
  title: `${title}: the faster peer's over liveglobe's`,
  value: (of) => Math.min(of(metric, 'cesium'), of(metric, 'deck')) / of(metric, 'liveglobe'),
  least,
});
const ratio = (title, metric, [over, under], limit) => ({
  title,
  value: (of) => of(metric, over) / of(metric, under),
  ...limit,
});
const figure = (title, metric, name, limit) => ({ title, value: (of) => of(metric, name), ...limit });

/** `once` marks a row that the rasteriser has no part in, and `driven` one that a page cannot measure by itself. */
export const ROWS = {
  icons: {
    title: '100,000 icons of 16 px',
    job: ICONS,
    cases: [LIVEGLOBE, ...ICON_PEERS, FLOOR],
    targets: [
      lead('Main thread', 'mainMs', 10),
      lead('Whole frame', 'frameMs', { swiftshader: 8, llvmpipe: 3 }),
      ratio("Whole frame over the floor's", 'frameMs', ['liveglobe', 'floor'], { most: 1.5 }),
    ],
  },
  dots: { title: '100,000 dots of 3 px', job: DOTS, cases: DOT_CASES, targets: [lead('Whole frame', 'frameMs', 3)] },
  million: {
    title: '1,000,000 dots of 3 px',
    job: { ...DOTS, count: MILLION },
    cases: DOT_CASES,
    targets: [lead('Whole frame', 'frameMs', 3)],
  },
  labels: {
    title: '10,000 icons with labels, trails and hover',
    job: { ...ICONS, count: 10_000, camera: at(2_000_000), spread: 'view', labels: true, trails: true, hover: true },
    cases: [
      LIVEGLOBE,
      ...ways('cesium', 'BufferPolyline', 'PolylineGeometry'),
      ...ways('deck', 'LineLayer', '|', 'PathLayer', 'LineLayer and CollisionFilter'),
    ],
    targets: [lead('Whole frame', 'frameMs', { swiftshader: 5, llvmpipe: 2 })],
  },
  models: {
    title: '2,000 glTF models',
    job: { ...EARTH, symbol: 'model', count: 2000, camera: at(1_000_000), spread: 'view' },
    cases: [LIVEGLOBE, ...ways('cesium', 'Model'), ...ways('deck', 'SimpleMeshLayer', 'ScenegraphLayer')],
    targets: [lead('Whole frame', 'frameMs', 1)],
  },
  pick: {
    title: 'One pick among 100,000 icons',
    job: { ...ICONS, measure: 'pick' },
    cases: [LIVEGLOBE, ...ICON_PEERS],
    targets: [lead('Time to the answer', 'pickMs', 5)],
  },
  city: {
    title: 'A city view of 1,000,000 icons spread over the world',
    job: { ...ICONS, count: MILLION, camera: at(150_000) },
    cases: [own('all'), own('visible only', { spread: 'visible' })],
    targets: [ratio('Whole frame, all over visible only', 'frameMs', ['all', 'visible only'], { most: 1.5 })],
  },
  defaults: {
    title: 'The whole Earth with 1,000,000 objects and default settings',
    job: { ...EARTH, defaults: true },
    unlike: true,
    cases: [own('full', { count: MILLION }), own('empty')],
    targets: [ratio('Whole frame, full over empty', 'frameMs', ['full', 'empty'], { most: 3 })],
  },
  imagery: {
    title: 'The empty globe with imagery',
    job: { ...EARTH, imagery: true },
    cases: [LIVEGLOBE, ...ways('cesium', 'SingleTile'), ...ways('deck', 'BitmapLayer')],
    targets: [
      ratio("Whole frame over deck.gl's", 'frameMs', ['liveglobe', 'deck'], { most: 1.5 }),
      ratio("Whole frame over Cesium's", 'frameMs', ['liveglobe', 'cesium'], { most: 1 }),
    ],
  },
  scaling: {
    title: 'Dots as their number grows, with reports and without',
    job: DOTS,
    unlike: true,
    cases: [1000, 100_000, MILLION].flatMap((count) => {
      const name = count.toLocaleString('en');
      return [own(name, { count }), own(`${name} quiet`, { count, quiet: true })];
    }),
    targets: [
      ratio('Quiet main thread, 1,000,000 over 1,000', 'mainMs', ['1,000,000 quiet', '1,000 quiet'], { most: 2 }),
      figure('Bytes uploaded in a quiet frame', 'uploadBytes', '1,000,000 quiet', { most: 0 }),
      ...Object.entries({ mainMs: 'Main thread', frameMs: 'Whole frame', heapBytes: 'Heap' }).map(([metric, title]) =>
        ratio(`${title}, 1,000,000 over 100,000`, metric, ['1,000,000', '100,000'], { most: 12 }),
      ),
    ],
  },
  memory: {
    title: 'Memory of 1,000,000 tracks',
    job: { ...DOTS, measure: 'memory', count: MILLION },
    once: true,
    driven: true,
    cases: [LIVEGLOBE, own('positions only', { positionsOnly: true })],
    targets: [
      figure('Bytes for each track', 'trackBytes', 'liveglobe', { most: 250 }),
      figure('Bytes for each track, positions only', 'trackBytes', 'positions only', { most: 250 }),
    ],
  },
  allocation: {
    title: 'Allocation in a frame without reports',
    job: { ...ICONS, measure: 'allocation', quiet: true },
    once: true,
    driven: true,
    cases: [own('1,000', { count: 1000 }), own('100,000')],
    targets: [
      {
        title: 'Bytes for each further object',
        value: (of) => {
          const more = (metric) => of(metric, '100,000') - of(metric, '1,000');
          return more('allocatedBytes') / more('objects');
        },
        most: 0.1,
      },
    ],
  },
  intake: {
    title: 'Reports for 100,000 objects in batches of 10,000',
    job: { ...DOTS, measure: 'intake' },
    once: true,
    cases: [LIVEGLOBE],
    targets: [figure('Reports a second', 'reportsPerSecond', 'liveglobe', { least: MILLION })],
  },
  snapshot: {
    title: 'A snapshot of 100,000 aircraft through a polling feed',
    job: { ...DOTS, measure: 'snapshot' },
    once: true,
    driven: true,
    cases: [LIVEGLOBE],
    targets: [figure('Longest main-thread task, ms', 'taskMs', 'liveglobe', { most: 16 })],
  },
  download: {
    title: 'Download for a globe, tracks, labels and a WebSocket feed',
    job: { measure: 'download' },
    once: true,
    driven: true,
    cases: ['liveglobe', 'cesium', 'deck'].map((side) => ({ name: side, side })),
    targets: [figure('Gzipped bytes', 'downloadBytes', 'liveglobe', { most: 100_000 })],
  },
};
