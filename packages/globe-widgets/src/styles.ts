const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/**
 * Makes rules apply where an element is: in its page, or in its shadow tree. A sheet that is made in script needs no
 * exception in a content security policy.
 */
export function adoptStyles(element: Element, css: string): void {
  const page = element.ownerDocument;
  const root = element.getRootNode();
  const holder = 'adoptedStyleSheets' in root ? (root as Document | ShadowRoot) : page;
  const known = sheets.get(page) ?? new Map<string, CSSStyleSheet>();
  sheets.set(page, known);
  let sheet = known.get(css);
  if (!sheet) {
    known.set(css, (sheet = new (page.defaultView ?? window).CSSStyleSheet()));
    sheet.replaceSync(css);
  }
  if (!holder.adoptedStyleSheets.includes(sheet)) holder.adoptedStyleSheets = [...holder.adoptedStyleSheets, sheet];
}

/** The public variables are read once here, with their defaults, into short ones for the widgets' own rules. */
export const WIDGET_CSS = `
.liveglobe-widget {
  --lg-color: var(--liveglobe-color, #e8eef6);
  --lg-muted: var(--liveglobe-muted-color, #a3b1c4);
  --lg-accent: var(--liveglobe-accent-color, #5eb3ff);
  --lg-background: var(--liveglobe-background, rgb(13 19 28 / 0.88));
  --lg-line: var(--liveglobe-border-color, rgb(140 175 220 / 0.26));
  --lg-radius: var(--liveglobe-radius, 8px);
  box-sizing: border-box;
  max-width: 100%;
  color: var(--lg-color);
  font: var(--liveglobe-font, 12.5px/1.4 system-ui, sans-serif);
  pointer-events: auto;
}
.liveglobe-widget[hidden], .liveglobe-widget [hidden] { display: none !important; }
.liveglobe-widget :focus-visible { outline: 2px solid var(--lg-accent); outline-offset: 1px; }
.liveglobe-panel {
  padding: 8px 11px;
  border: 1px solid var(--lg-line);
  border-radius: var(--lg-radius);
  background: var(--lg-background);
}`;
