import type { ArcRing, Group } from "@ring/model";

/** The nodes at which some leg may end, in ring order: the ends of circuits, and the hubs. */
export function busyNodes(ring: ArcRing): number[] {
  const busy = new Uint8Array(ring.size);
  const { groups } = ring;
  for (let k = 0; k < groups.length; k++) busy[groups[k].a] = busy[groups[k].b] = 1;
  for (const hub of ring.hubs ?? []) busy[hub] = 1;
  return [...busy.keys()].filter((node) => busy[node]);
}

/**
 * The ring without its idle nodes. Spans with no leg's end between them carry the same load, and become one. That changes
 * which route is the shorter, so `routesBetween` does not hold for the result.
 */
export function withoutIdleNodes(ring: ArcRing): ArcRing {
  const busy = busyNodes(ring);
  if (busy.length === ring.size) return ring;
  const size = busy.length;
  const position = new Int32Array(ring.size);
  for (const [index, node] of busy.entries()) position[node] = index;
  const groups = ring.groups.map((group) => ({
    ...group,
    a: position[group.a],
    b: position[group.b],
    routes: group.routes.map(({ start, length, fibre }) => ({
      start: position[start],
      length: (position[(start + length) % ring.size] - position[start] + size) % size || size,
      fibre,
    })),
  }));
  return { ...ring, size, groups, ...(ring.hubs && { hubs: ring.hubs.map((hub) => position[hub]) }) };
}

/** Splits the traffic into parts that share no node, each on a ring of its own nodes. No two parts share an ADM. */
export function components(ring: ArcRing): ArcRing[] {
  // Any two circuits can share an ADM at a hub.
  if (ring.hubs && ring.groups.length > 0) return [withoutIdleNodes(ring)];
  const parent = Array.from({ length: ring.size }, (_, node) => node);
  const root = (node: number) => {
    let top = node;
    while (parent[top] !== top) {
      parent[top] = parent[parent[top]];
      top = parent[top];
    }
    return top;
  };
  // Most traffic connects every node long before its last group.
  let separate = ring.size;
  for (let k = 0; k < ring.groups.length && separate > 1; k++) {
    const top = root(ring.groups[k].a);
    parent[top] = root(ring.groups[k].b);
    if (parent[top] !== top) separate--;
  }
  if (separate === 1 && ring.groups.length > 0) return [ring];
  const parts = new Map<number, Group[]>();
  for (const group of ring.groups) {
    const part = parts.get(root(group.a));
    if (part) part.push(group);
    else parts.set(root(group.a), [group]);
  }
  return [...parts.values()].map((groups) => withoutIdleNodes({ ...ring, groups }));
}

/** For each node, how many other nodes it has circuits with. */
export function neighbourCounts(ring: ArcRing): Int32Array {
  const counts = new Int32Array(ring.size);
  const seen = new Uint8Array(ring.size * ring.size);
  for (const { a, b } of ring.groups) {
    const pair = Math.min(a, b) * ring.size + Math.max(a, b);
    if (seen[pair]) continue;
    seen[pair] = 1;
    counts[a]++;
    counts[b]++;
  }
  return counts;
}
