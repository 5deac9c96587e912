import { textTemplate, type Hit, type MapTip } from 'liveglobe';

/** Properties that name an object, the likeliest first, in lower case. */
const NAMES = ['name', 'title', 'label', 'callsign', 'name_en', 'shipname', 'place', 'flight', 'registration'];

/** What people would call an object, or else its id. */
export function nameOf({ id, properties }: Hit): string {
  if (properties.cluster === true && typeof properties.count === 'number') {
    return `${properties.count.toLocaleString('en')} objects`;
  }
  const named = Object.entries(properties).flatMap(([key, value]) => {
    const text = typeof value === 'string' || Number.isFinite(value) ? String(value).trim() : '';
    return text ? { key: key.toLowerCase(), text } : [];
  });
  const usual = NAMES.flatMap((name) => named.filter(({ key }) => key === name));
  return (usual.at(0) ?? named.find(({ key }) => /^name|name$/.test(key)))?.text ?? id;
}

/** A hit's text from a property's name, a template or a function, with the fields that a layer's `mapTip` has. */
export function textOf(template: MapTip, hit: Hit): string {
  const fields: Record<string, unknown> = { id: hit.id, ...hit.position, ...hit.properties };
  return textTemplate<Hit>(template, (name) => () => (Object.hasOwn(fields, name) ? fields[name] : undefined))(hit);
}
