// Cuts a network into subdomains, and orders each for its incomplete factorisation.
import type { Incidence } from './network.ts';

export interface Subdomain {
  /** In the order of elimination. */
  nodes: number[];
  /** Those of the nodes that no other subdomain has as its own. */
  own: Set<number>;
}

/** Larger subdomains precondition better. Their number depends on the mesh alone, never on the threads. */
const MOST_NODES = 12_000;
/** A mesh of more is cut at least in two, for a second thread. */
const FEWEST_SHARED = 3000;

export function subdomainsOf({ starts, others }: Incidence, overlap: number): Subdomain[] {
  const count = starts.length - 1;
  const marks = new Int32Array(count);
  let mark = 0;

  /** Visits some nodes front by front from the first, and then any parts that it cannot reach. */
  function frontsOf(seeds: number[]): number[] {
    const waiting = ++mark;
    for (const node of seeds) marks[node] = waiting;
    const order: number[] = [];
    for (const seed of seeds) {
      if (marks[seed] !== waiting) continue;
      marks[seed] = 0;
      for (let next = order.push(seed) - 1; next < order.length; next++) {
        for (let end = starts[order[next]]; end < starts[order[next] + 1]; end++) {
          if (marks[others[end]] !== waiting) continue;
          marks[others[end]] = 0;
          order.push(others[end]);
        }
      }
    }
    return order;
  }

  /** From one far end to the other (Cuthill and McKee 1969, reversed). */
  const endToEnd = (nodes: number[]) => frontsOf(frontsOf(nodes).reverse()).reverse();

  function widened(own: number[]): Subdomain {
    const nodes = new Set(own);
    for (let layer = 0, front = own; layer < overlap; layer++) {
      const next: number[] = [];
      for (const node of front) {
        for (let end = starts[node]; end < starts[node + 1]; end++) {
          if (nodes.has(others[end])) continue;
          nodes.add(others[end]);
          next.push(others[end]);
        }
      }
      front = next;
    }
    return { nodes: endToEnd([...nodes]), own: new Set(own) };
  }

  function halved(nodes: number[], most: number): Subdomain[] {
    if (nodes.length <= most) return [widened(nodes)];
    const order = endToEnd(nodes);
    const halves = [order.slice(0, order.length >> 1), order.slice(order.length >> 1)];
    return halves.flatMap((half) => halved(half, MOST_NODES));
  }

  return halved(
    Array.from({ length: count }, (_, node) => node),
    FEWEST_SHARED,
  );
}
