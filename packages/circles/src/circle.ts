/** Traffic on the spans clockwise from node `start` to node `end`. */
export interface Connection {
  readonly start: number;
  readonly end: number;
}

/**
 * Connections that share no span, and so can share one slot. On a duplex unidirectional ring a circuit is two
 * connections, there and back, which fill a circle. Equal circles may be the same object.
 */
export interface Circle {
  /** 1 only for one-way traffic that runs counter-clockwise: each of its connections flows from `end` to `start`. */
  readonly fibre: number;
  readonly connections: readonly Connection[];
}

/** The nodes at which a circle needs an ADM, in ascending order. */
export function endNodes({ connections }: Circle): number[] {
  const nodes: number[] = [];
  for (let k = 0; k < connections.length; k++) {
    insertOnce(nodes, connections[k].start);
    insertOnce(nodes, connections[k].end);
  }
  return nodes;
}

function insertOnce(sorted: number[], node: number): void {
  let at = sorted.length;
  while (at > 0 && sorted[at - 1] > node) at--;
  if (at > 0 && sorted[at - 1] === node) return;
  for (let k = sorted.push(node) - 1; k > at; k--) sorted[k] = sorted[k - 1];
  sorted[at] = node;
}

/** The full circle that stops at the given nodes, which are in clockwise order and are taken modulo `size`. */
export function circleThrough(nodes: readonly number[], size: number, fibre: number): Circle {
  const connections = nodes.map((node, k) => ({ start: node % size, end: nodes[(k + 1) % nodes.length] % size }));
  return { fibre, connections };
}
