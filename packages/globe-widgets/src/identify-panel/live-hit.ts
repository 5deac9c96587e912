import type { Geographic, Hit } from 'liveglobe';

/** A hit as it stands now. */
export interface LiveHit extends Hit {
  readonly speed?: number;
  readonly course?: number;
  /** Whether its layer gives its position for the moment, which then changes with no event. */
  readonly moves?: boolean;
  /** A feature never changes, and asking for it again would build its whole geometry. */
  readonly fixed?: boolean;
}

interface Found {
  readonly type?: unknown;
  readonly properties?: unknown;
  readonly estimated?: Geographic;
  readonly speed?: unknown;
  readonly course?: unknown;
}

/** Asks the layer's `get(id)`, where it has one, as tracks, features and graphics do. Undefined: it does not know. */
export function lookUp(hit: LiveHit): LiveHit | undefined {
  if (hit.fixed) return hit;
  const layer = hit.layer as { get?: (id: string) => Found | undefined };
  try {
    const { type, properties, estimated, speed, course } = layer.get?.(hit.id) ?? {};
    if (typeof properties !== 'object' || properties === null) return undefined;
    return {
      ...hit,
      properties: { ...properties },
      position: estimated ?? hit.position,
      speed: typeof speed === 'number' ? speed : undefined,
      course: typeof course === 'number' ? course : undefined,
      moves: estimated !== undefined,
      fixed: type === 'Feature',
    };
  } catch {
    // A layer of the user's may have a `get` that means something else.
    return undefined;
  }
}
