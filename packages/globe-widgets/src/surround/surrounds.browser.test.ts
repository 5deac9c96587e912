import geographiclib from 'geographiclib-geodesic';
import { TrackLayer } from 'liveglobe/layers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { meterGl } from '../../../../test/support/gl-meter.js';
import { animationFrames, apart, makeGlobe } from '../../../../test/support/scene.js';
import { Coordinates, Inset, NorthArrow, Overview, ScaleBar, ScaleText } from '../index.js';

const ALL = [NorthArrow, ScaleBar, ScaleText, Overview, Inset, Coordinates];
const SKY = { alt: 400_000, range: 1000, tilt: 85 };

const middleOf = (element) => {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
};

function point(canvas, type, x, y, pointerType = 'mouse') {
  const { left, top } = canvas.getBoundingClientRect();
  canvas.dispatchEvent(new PointerEvent(type, { clientX: left + x, clientY: top + y, pointerType, pointerId: 1 }));
}

function metresAcross({ view }, pixels) {
  const [a, b] = [-0.5, 0.5].map((side) =>
    view.windowToGeographic({ x: view.width / 2 + side * pixels, y: view.height / 2 }),
  );
  return geographiclib.Geodesic.WGS84.Inverse(a.lat, a.lon, b.lat, b.lon).s12;
}

describe('NorthArrow', () => {
  test.each([0, 90, -90])('points left with heading 90 at latitude %d, and a click turns north up', async (lat) => {
    const globe = makeGlobe({ camera: { lon: 30, lat, heading: 90, range: 2e6 } });
    const { element } = new NorthArrow(globe);
    const [tip, hub] = [element.querySelector('.liveglobe-north-accent'), element].map(middleOf);
    expect(tip.x - hub.x).toBeLessThan(-5);
    expect(tip.y).toBeCloseTo(hub.y, 1);
    element.querySelector('button').click();
    expect(globe.camera.get().heading).toBe(90);
    await expect.poll(() => globe.camera.get().heading, { timeout: 10_000 }).toBe(0);
    expect(globe.camera.get()).toMatchObject({ lon: 30, lat, range: 2e6 });
  });

  test('turns at once for a key under reduced motion, with a marker of your own', async () => {
    const globe = makeGlobe({ camera: { heading: 200 } });
    const arrow = new NorthArrow(globe);
    const marker = document.createElement('canvas');
    arrow.update({ marker, size: 82 });
    expect([arrow.element.offsetWidth, marker.offsetWidth, arrow.element.querySelector('path')]).toEqual([
      82,
      30,
      null,
    ]);
    const reduced = vi.spyOn(window, 'matchMedia').mockReturnValue({ matches: true });
    onTestFinished(() => reduced.mockRestore());
    const headings = [];
    globe.camera.change$.subscribe(({ heading }) => headings.push(heading));
    arrow.element.querySelector('button').focus();
    await userEvent.keyboard('{Enter}');
    expect(headings).toEqual([0]);
  });
});

describe('ScaleBar and ScaleText', () => {
  test('a bar of each style is drawn true, with its labels apart and inside the panel', () => {
    const globe = makeGlobe({ width: 600, height: 500 });
    const bar = new ScaleBar(globe, { divisions: 6, subdivisions: 2, units: 'nautical' });
    const drawings = new Set();
    for (const style of ['alternating', 'double-alternating', 'hollow', 'single-division', 'line', 'stepped-line']) {
      bar.update({ style });
      for (const range of [3, 800, 60_000, 9e6]) {
        globe.camera.set({ lat: 71, heading: 50, tilt: 60, range });
        const texts = [...bar.element.querySelectorAll('text')];
        const [length, unit] = texts.slice(-2).map(({ textContent }) => textContent.replace(',', ''));
        const { width } = bar.element.querySelector('.liveglobe-scale-outline').getBBox();
        const metres = length * { NM: 1852, m: 1, cm: 0.01 }[unit];
        expect(Math.abs(metres / metresAcross(globe, width) - 1)).toBeLessThan(0.01);
        const panel = bar.element.getBoundingClientRect();
        const boxes = texts.map((text) => text.getBoundingClientRect());
        const edges = [panel.left, ...boxes.slice(0, -1).flatMap(({ left, right }) => [left, right]), panel.right];
        expect(edges).toEqual(edges.toSorted((a, b) => a - b));
        expect(boxes.at(-1).right).toBeLessThan(panel.right);
      }
      drawings.add([...bar.element.querySelectorAll('path')].map((path) => path.getAttribute('d')).join());
    }
    expect(drawings.size).toBe(6);
  });

  test('the text follows a resize, and both hide while the centre is in the sky', async () => {
    const globe = makeGlobe({ camera: { range: 50_000 } });
    const [text, bar] = [new ScaleText(globe), new ScaleBar(globe)];
    const error = () =>
      Math.abs(text.element.textContent.slice(2).replaceAll(',', '') / (metresAcross(globe, 96) / 0.0254) - 1);
    expect(error()).toBeLessThan(0.01);
    globe.canvas.parentElement.parentElement.style.height = '200px';
    await expect.poll(() => globe.view.height).toBe(200);
    expect(error()).toBeLessThan(0.01);
    text.update({ format: 'equation', locale: 'de' });
    expect(text.element.textContent).toMatch(/^1 cm = 6,\d+ km$/);

    const shown = () => [text, bar].map(({ element }) => element.checkVisibility());
    globe.camera.set(SKY);
    expect(shown()).toEqual([false, false]);
    globe.camera.set({ alt: 0 });
    expect(shown()).toEqual([true, true]);
  });
});

describe('Coordinates', () => {
  test('shows the pointer, the centre for touch and keys, and nothing off the globe, in one width', async () => {
    const globe = makeGlobe({ camera: { lon: -170.5, lat: 5.25 } });
    const { element } = new Coordinates(globe);
    const widths = new Set();
    const read = () => {
      widths.add(element.getBoundingClientRect().width);
      return element.textContent.replaceAll('\u2007', '');
    };
    expect(read()).toBe('5.2500° N170.5000° W');
    point(globe.canvas, 'pointermove', 150, 200);
    const { lon, lat } = globe.view.windowToGeographic({ x: 150, y: 200 });
    expect(read()).toBe(`${(-lat).toFixed(4)}° S${lon.toFixed(4)}° E`);
    point(globe.canvas, 'pointermove', 2, 2);
    expect(read()).toBe('');
    point(globe.canvas, 'pointermove', 2, 2, 'touch');
    expect(read()).toBe('5.2500° N170.5000° W');
    point(globe.canvas, 'pointerleave', 200, 150);
    expect(read()).toBe('');
    globe.canvas.dispatchEvent(new KeyboardEvent('keydown', { key: '+' }));
    globe.camera.set({ lon: 1, lat: 1 });
    expect(read()).toBe('1.0000° N1.0000° E');
    expect(widths.size).toBe(1);
    const spoken = element.querySelector('[aria-live]');
    await expect.poll(() => spoken.textContent, { timeout: 5000 }).toBe('1.0000° N 1.0000° E');
  });
});

describe('Overview', () => {
  test('marks the view, and moves it by a drag, during which it holds still, and by keys', async () => {
    const globe = makeGlobe({ camera: { lon: 179, lat: 0, range: 3e6 } });
    const overview = new Overview(globe);
    const [canvas, footprint, ring] = ['canvas', 'polygon', 'circle'].map((tag) => overview.element.querySelector(tag));
    await expect.poll(() => footprint.getBBox().width).toBeGreaterThan(20);
    expect(footprint.getBBox().width / footprint.getBBox().height).toBeCloseTo(4 / 3, 1);
    expect(apart(middleOf(footprint), middleOf(canvas))).toBeLessThan(0.5);
    expect(ring.getBoundingClientRect().width).toBe(0);

    point(canvas, 'pointerdown', 80, 69);
    point(canvas, 'pointermove', 90, 69);
    // 21 pixels are 6.32 degrees aside for a camera 2.946 radii from the centre: asin(2.946 sin 6.32) - 6.32 = 12.6.
    expect(globe.camera.get().lon).toBeCloseTo(179 + 12.6 - 360, 0);
    // The view reaches 14.1 degrees to each side, which is from 2.5 pixels left of the middle to 41.5 right of it.
    const covered = [-3.5, -1.5, 40.5, 42.5].map((x) => footprint.isPointInFill(new DOMPoint(69 + x, 69)));
    expect(covered).toEqual([false, true, true, false]);
    point(canvas, 'pointerup', 90, 69);
    expect(apart(middleOf(footprint), middleOf(canvas))).toBeLessThan(0.5);

    canvas.focus();
    await userEvent.keyboard('{ArrowUp}');
    expect(globe.camera.get().lat).toBeGreaterThan(2);
    globe.camera.set({ range: 500 });
    expect(ring.getBoundingClientRect().width).toBeGreaterThan(10);
    overview.update({ zoomOut: 5 });
    expect(footprint.getBBox().height).toBeCloseTo(138 / 5, 0);
  });

  test('takes layers of its own, refuses one that is in use, and hands them back', () => {
    const globe = makeGlobe();
    const [own, used] = [new TrackLayer(), globe.layers.add(new TrackLayer({ name: 'Ships' }))];
    expect(() => new Overview(globe, { layers: [own, used] })).toThrow(/Ships/);
    expect(document.querySelector('.liveglobe-overview')).toBeNull();
    const overview = new Overview(globe, { layers: [own] });
    expect(() => overview.update({ layers: [used], size: 99 })).toThrow(/Ships/);
    expect(overview.options).toMatchObject({ layers: [own], size: 140 });
    expect(overview.element.contains(own.globe.canvas)).toBe(true);
    overview.destroy();
    expect(globe.layers.add(own).globe).toBe(globe);
  });
});

describe('all surrounds', () => {
  test('rest with the globe, touch nothing in a frame without change, and leave nothing behind', async () => {
    const globe = makeGlobe({ camera: { range: 2e6 } });
    const widgets = ALL.map((Kind) => new Kind(globe));
    await Promise.all([globe, ...widgets].map((part) => part.whenIdle?.()));
    await animationFrames(3);
    const root = globe.canvas.parentElement;
    const small = root.querySelector('.liveglobe-overview canvas').getContext('webgl2');
    const [mainDraws, smallDraws] = [globe.canvas.getContext('webgl2'), small].map((gl) => vi.spyOn(gl, 'clear'));
    const changes = [];
    const observer = new MutationObserver((records) => changes.push(...records));
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    await animationFrames(10);
    expect(mainDraws).not.toHaveBeenCalled();
    expect(meterGl(small).during(() => globe.redraw()).drawCalls).toBe(0);
    globe.camera.set({});
    await animationFrames(5);
    expect(mainDraws).toHaveBeenCalled();
    expect(smallDraws).not.toHaveBeenCalled();
    expect(changes).toEqual([]);
    observer.disconnect();
    expect(
      [...root.querySelectorAll('[style]')].filter((made) => !made.matches('.liveglobe, .liveglobe > canvas')),
    ).toEqual([]);

    globe.destroy();
    expect(small.isContextLost()).toBe(true);
    expect(root.querySelector('.liveglobe-widget')).toBeNull();
  });

  test('fit on a phone, whole and without covering each other', () => {
    const globe = makeGlobe({ width: 340, height: 560, camera: { range: 7600 } });
    const elements = ALL.map((Kind) => new Kind(globe, Kind === Coordinates ? { format: 'dms' } : {}).element);
    const screen = globe.canvas.getBoundingClientRect();
    const boxes = elements.map((element) => element.getBoundingClientRect());
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    for (const [index, box] of boxes.entries()) {
      expect(elements[index].scrollWidth).toBeLessThanOrEqual(Math.ceil(box.width));
      expect(box.left >= screen.left && box.right <= screen.right).toBe(true);
      expect(boxes.filter((other) => meet(box, other))).toHaveLength(1);
    }
  });

  test.each([
    [NorthArrow, { marker: 'star' }, /marker must be an element or one of needle, .* but got "star"/],
    [ScaleBar, { divisions: 2.5 }, /divisions must be a whole number from 1 to 10, but got 2.5/],
    [ScaleText, { locale: 'en_US' }, /locale must be a language tag/],
    [Overview, { size: NaN }, /size must be a number from 48/],
    [Inset, { around: { lon: 10, lat: 120 } }, /around must be .* lat from -90 to 90/],
    [Coordinates, { digits: 3 }, /no option "digits"/],
  ])('refuse a bad option by name (%#)', (Kind, options, message) => {
    const globe = makeGlobe();
    expect(() => new Kind(globe, options)).toThrow(message);
    expect(document.querySelector('.liveglobe-widget')).toBeNull();
  });
});
