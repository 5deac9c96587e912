import { Sketch } from './custom-layers.js';
import { animationFrames } from './scene.js';

/** A layer that draws nothing, with a legend and a state that a test sets. `reads` counts the looks at its legend. */
export class Described extends Sketch {
  reads = 0;

  constructor(name, groups = [], options = {}) {
    super(() => {}, { name, ...options });
    this.groups = groups;
  }

  get legend() {
    this.reads++;
    return this.groups;
  }

  get loading() {
    return this.waiting ?? false;
  }

  get extent() {
    return this.box;
  }

  change(changes) {
    Object.assign(this, changes);
    this.invalidate();
  }
}

export const fill = (label, color = '#f00', description) => ({ patch: { type: 'fill', color }, label, description });

/** Long enough for a widget to follow a change. */
export const settled = () => animationFrames(2);

/** The texts that can be seen, in the order of the page. */
export function textsOf(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) if (walker.currentNode.parentElement.checkVisibility()) texts.push(walker.currentNode.data);
  return texts;
}

export const boxesOf = (element, selector) =>
  [...element.querySelectorAll(selector)].map((found) => found.getBoundingClientRect());

/** How many times the page changes within an element while `work` runs. */
export async function mutationsDuring(element, work) {
  let count = 0;
  const observer = new MutationObserver((records) => (count += records.length));
  observer.observe(element, { subtree: true, childList: true, attributes: true, characterData: true });
  await work();
  count += observer.takeRecords().length;
  observer.disconnect();
  return count;
}
