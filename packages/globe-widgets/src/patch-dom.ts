// Writes that leave the page alone where it is right already, which keeps the focus, a selection and the layout.

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function setAttribute(element: Element, name: string, value: string | boolean): void {
  if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

export function setShown(element: Element, shown: boolean): void {
  element.toggleAttribute('hidden', !shown);
}

export function hasFocus(element: Element): boolean {
  return element.contains((element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null);
}

/** An element that is moved loses the focus, so the others are moved round the one that has it. */
export function setChildren(parent: Element, children: readonly Element[]): void {
  const old = [...parent.children];
  if (old.length === children.length && old.every((child, index) => child === children[index])) return;
  const wanted = new Set(children);
  for (const child of old) if (!wanted.has(child)) child.remove();
  const fixed = children.findIndex((child) => child.parentNode === parent && hasFocus(child));
  for (const [index, child] of children.entries()) {
    if (index < fixed) children[fixed].before(child);
    else if (index > fixed) parent.append(child);
  }
}
