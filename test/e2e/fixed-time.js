/**
 * Stops `Date.now()` at a time, in the page as it is and as it will be loaded. Playwright's clock would also replace
 * animation frames with a timer, and the page would then queue frames faster than a software rasteriser draws them.
 */
export async function fixTime(page, time) {
  const stop = (time) => void (Date.now = () => time);
  await page.addInitScript(stop, time);
  await page.evaluate(stop, time);
}
