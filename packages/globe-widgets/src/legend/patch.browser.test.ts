import { Glyph, glyphImage } from 'liveglobe';
import { expect, onTestFinished, test } from 'vitest';
import { picture, Sketch } from '../../../../test/support/custom-layers.js';
import { makeGlobe, snapshot } from '../../../../test/support/scene.js';
import { patchElement } from './patch.js';

const SIZE = 40;
const TWO_COLORS = `<svg viewBox="0 0 2 2" width="2" height="2">
  <path d="M0 0h1v2H0z" fill="#fff"/><path d="M1 0h1v1H1z" fill="#f00"/></svg>`;
const halfRed = () =>
  picture('#fff', (context) => ((context.fillStyle = '#f00'), context.fillRect(0, 0, 32, 32)), 64, 32);

function inPage(patch) {
  const element = document.body.appendChild(patchElement(patch));
  onTestFinished(() => element.remove());
  return element;
}

const pixelsOf = (canvas) => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
const painted = (canvas) => expect.poll(() => pixelsOf(canvas).some(Boolean), { timeout: 10_000 }).toBe(true);

test('a marker of every kind of glyph has the pixels that the globe draws', async () => {
  const globe = makeGlobe({ width: 100, height: 100, pixelRatio: 2, camera: { lon: 0, lat: 0, range: 1e6 } });
  const ground = snapshot(globe);
  const sources = [{ shape: 'star' }, { shape: [-1, -1, 1, -1, -1, 1] }, { character: 'F' }, { svg: TWO_COLORS }];
  for (const source of [...sources, { image: halfRed() }]) {
    const style = { glyph: new Glyph(source), size: SIZE, color: '#80ffc0cc', haloWidth: 0 };
    const layer = globe.layers.add(new Sketch((frame) => frame.marker({ lon: 0, lat: 0 }, style)));
    const canvas = inPage({ type: 'marker', glyph: source, size: SIZE, color: style.color });
    await Promise.all([globe.whenIdle(), painted(canvas)]);
    const [drawn, patch] = [snapshot(globe), pixelsOf(canvas)];
    let [worst, ink] = [0, 0];
    for (let pixel = 0; pixel < 80 * 80; pixel++) {
      const at = { x: 30 + (pixel % 80) / 2, y: 30 + Math.floor(pixel / 80) / 2 };
      const alpha = patch[4 * pixel + 3] / 255;
      ink += alpha;
      for (const [part, value] of drawn.at(at).entries()) {
        worst = Math.max(worst, Math.abs(value - alpha * patch[4 * pixel + part] - (1 - alpha) * ground.at(at)[part]));
      }
    }
    expect(canvas.getBoundingClientRect().width).toBe(SIZE);
    expect(ink, JSON.stringify(source)).toBeGreaterThan(700);
    expect(worst, JSON.stringify(source)).toBeLessThan(12);
    globe.layers.remove(layer);
  }
});

test('a picture that cannot be read gives a question mark that says why', async () => {
  const canvas = inPage({ type: 'marker', glyph: { svg: '<svg' }, size: 12, color: '#fff' });
  await painted(canvas);
  expect(canvas.title).toBe('The SVG could not be read as a picture.');
  expect(() => glyphImage(new Glyph({ svg: '<svg' }), 8)).toThrow('until it is ready');
  expect(() => glyphImage(new Glyph({ shape: 'star' }), 1.5)).toThrow('but got 1.5');
});

test('a line has its width and dashes, and a fill its outline', () => {
  const line = getComputedStyle(inPage({ type: 'line', color: [0, 0, 1], width: 3, dash: [6, 2] }).firstChild);
  expect([line.stroke, line.strokeWidth, line.strokeDasharray]).toEqual(['rgb(0, 0, 255)', '3px', '6px, 2px']);
  const outline = { color: 'lime', width: 2 };
  const box = getComputedStyle(inPage({ type: 'fill', color: [1, 0, 0, 0.5], outline }).firstChild);
  // Half of the stroke lies outside the picture.
  expect([box.fill, box.stroke, box.strokeWidth]).toEqual(['rgba(255, 0, 0, 0.5)', 'rgb(0, 255, 0)', '4px']);
});
