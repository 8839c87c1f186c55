import { Algebra } from '../../runtime/algebra/algebra.ts';
import { Vectors } from '../../runtime/algebra/vectors.ts';
import { SweepTable } from '../../runtime/sweep-table.ts';
import type { Flow } from '../flow.ts';
import type { ImplicitEngine, NetworkPass } from './engine.ts';
import type { Network } from './network.ts';

/** The nodes that a thread takes at a time. */
const PART = 512;
const SHAPE_SIZE = 3;

export interface PseudoTime {
  cfl: number;
  /** The factor on the inertia that a large residual adds to its cell. */
  caution: number;
}

const NO_PSEUDO_TIME: PseudoTime = { cfl: Infinity, caution: 0 };

export function engineOf({ engine }: Flow): ImplicitEngine {
  if (!engine) throw new Error('The flow was not made for the implicit solvers.');
  return engine;
}

/** A network with its records: the mesh itself, or an agglomeration of it. */
export class Level {
  readonly flow: Flow;
  readonly network: Network;
  readonly algebra: Algebra;
  readonly vectors: Vectors;
  /** Vectors, as the ports of a node name them. */
  readonly anchor: number;
  readonly step: number;
  readonly residual: number;
  readonly stepScale: number;
  readonly residualScale: number;
  private readonly restraint: number;
  /** Of the Jacobian: one for each node, two for each link and one for each rim. */
  readonly blocks: { nodes: number; links: number; rims: number };
  private readonly engine: ImplicitEngine;
  private readonly isCoarse: boolean;
  private readonly list: number;
  private readonly parts: number;

  /** `algebra` holds the slots of a coarse level's network. */
  constructor(flow: Flow, network: Network, mostVectors: number, algebra?: Algebra) {
    const { arena } = flow.storage;
    const nodes = network.cells.length;
    this.flow = flow;
    this.network = network;
    this.engine = engineOf(flow);
    this.isCoarse = algebra !== undefined;
    const own = (this.algebra = algebra ?? new Algebra(this.engine.heap));
    this.vectors = new Vectors(own, nodes, mostVectors);
    [this.anchor, this.step, this.residual, this.stepScale, this.residualScale] = [
      0, 0, 0, 1, 1,
    ].map((padding) => this.vectors.take(padding));
    this.restraint = this.vectors.take(0);
    this.blocks = {
      nodes: own.take(nodes * own.blockLength, 0),
      links: own.take(2 * network.links.faces.length * own.blockLength, 0),
      rims: own.take(network.rims.length * own.blockLength, 0),
    };
    const shapes = this.measureShapes();
    this.parts = Math.ceil(nodes / PART);
    const directories = Array.from({ length: this.parts }, (_, part) =>
      this.listPart(part, shapes),
    );
    this.list = own.takeSlots(arena.tableSpace, this.parts);
    arena.integers.set(directories, this.list);
  }

  run(pass: NetworkPass): void {
    this.engine.set(this.engine.network.uniforms.isCoarse, Number(this.isCoarse));
    this.engine.run(pass, this.list, this.parts);
  }

  /** Sets the cells to the anchor plus a share of the step. */
  move(share: number, pass: 'move' | 'nudge' = 'move'): void {
    this.engine.set(this.engine.network.uniforms.share, share);
    this.run(pass);
  }

  evaluate(pseudoTime = NO_PSEUDO_TIME): void {
    this.setPseudoTime(pseudoTime);
    if (this.isCoarse) {
      this.run('coarseResidual');
      this.addFluxes();
    } else {
      this.flow.findRates();
      this.run('collect');
    }
  }

  /** The residual without pseudo-time, once the flow has found its rates. */
  collect(): void {
    this.setPseudoTime(NO_PSEUDO_TIME);
    this.run('collect');
  }

  linearise(pseudoTime: PseudoTime): void {
    this.setPseudoTime(pseudoTime);
    this.run('jacobians');
  }

  private setPseudoTime({ cfl, caution }: PseudoTime) {
    const { uniforms } = this.engine.network;
    this.engine.set(uniforms.inertia, 1 / cfl);
    this.engine.set(uniforms.caution, caution);
  }

  private addFluxes() {
    const { residual, blocks, network } = this;
    const { doubles, width, blockLength } = this.algebra;
    const { first, second } = network.links;
    for (let link = 0; link < first.length; link++) {
      const flux = blocks.links + 2 * link * blockLength;
      const [from, to] = [residual + first[link] * width, residual + second[link] * width];
      for (let n = 0; n < width; n++) {
        doubles[from + n] -= doubles[flux + n];
        doubles[to + n] += doubles[flux + n];
      }
    }
    network.rims.forEach(({ node }, rim) => {
      for (let n = 0; n < width; n++)
        doubles[residual + node * width + n] -= doubles[blocks.rims + rim * blockLength + n];
    });
  }

  private measureShapes(): number {
    const { cells, links, rims } = this.network;
    const { cell, face, edge, dimensions } = this.flow.storage;
    const shapes = this.algebra.take(SHAPE_SIZE * cells.length, 0);
    const { doubles } = this.algebra;
    const addSide = (node: number, area: number) => {
      const inverseThickness = area * cell.inverseVolume.data[cells[node]];
      doubles[shapes + SHAPE_SIZE * node] += inverseThickness / 2;
      doubles[shapes + SHAPE_SIZE * node + 1] += inverseThickness ** 2;
    };
    const lengthen = (node: number, reach: typeof edge.reach, slot: number) => {
      let squared = 0;
      for (let axis = 0; axis < dimensions; axis++) squared += reach[axis].data[slot] ** 2;
      const at = shapes + SHAPE_SIZE * node + 2;
      doubles[at] = Math.max(doubles[at], 2 * Math.sqrt(squared));
    };
    links.faces.forEach((slot, link) => {
      [links.first[link], links.second[link]].forEach((node, end) => {
        addSide(node, face.area.data[slot]);
        lengthen(node, face.reach[end], slot);
      });
    });
    for (const { node, edge: slot } of rims) {
      addSide(node, edge.area.data[slot]);
      lengthen(node, edge.reach, slot);
    }
    return shapes;
  }

  private listPart(part: number, shapes: number): number {
    const { cells, links, rims } = this.network;
    const { arena, directory } = this.flow.storage;
    const { width, blockLength } = this.algebra;
    const domains = this.engine.network;
    const vectors = [
      this.anchor,
      this.step,
      this.residual,
      this.stepScale,
      this.residualScale,
      this.restraint,
    ];
    const forOwn = (count: number, visit: (index: number) => void) => {
      const end = Math.floor((count * (part + 1)) / this.parts);
      for (let index = Math.floor((count * part) / this.parts); index < end; index++) visit(index);
    };
    const [nodeRows, linkRows]: number[][] = [[], []];
    const rimRows = new Map([...domains.rims.keys()].map((name) => [name, [] as number[]]));
    forOwn(cells.length, (node) => {
      nodeRows.push(cells[node], shapes + SHAPE_SIZE * node);
      for (const vector of vectors) nodeRows.push(vector + node * width);
      nodeRows.push(this.blocks.nodes + node * blockLength);
    });
    forOwn(links.faces.length, (link) => {
      const blocks = this.blocks.links + 2 * link * blockLength;
      linkRows.push(cells[links.first[link]], cells[links.second[link]], links.faces[link], blocks);
    });
    forOwn(rims.length, (rim) => {
      const { boundary, node, edge } = rims[rim];
      rimRows.get(boundary)?.push(cells[node], edge, this.blocks.rims + rim * blockLength);
    });
    const table = new SweepTable();
    table.indexed(domains.nodes, nodeRows);
    table.indexed(domains.links, linkRows);
    for (const [name, domain] of domains.rims) table.indexed(domain, rimRows.get(name) ?? []);
    return this.algebra.hold(arena.tableSpace, table.write(arena, directory));
  }
}
