// The first-order fluxes of a network, and their exact Jacobians, for whatever model the carrier is.
import { jacobianColumns } from '../../kernel/derivative.ts';
import { trace, type Access, type Kernel, type Port } from '../../kernel/program.ts';
import { scaled, type Vector } from '../../kernel/vector.kernel.ts';
import type { Carrier } from '../../physics/model.ts';
import { paddedSize } from '../../runtime/algebra/dense-code.ts';
import { cellBeside, withDiffusion } from '../diffusion.kernel.ts';
import { boundaryFace } from '../reconstruction.kernel.ts';
import type { Storage } from '../storage.ts';
import type { NetworkStorage } from './network-storage.ts';

export interface Setting {
  storage: Storage;
  network: NetworkStorage;
  carrier: Carrier;
}

/** Writes the derivatives of some values as the columns of blocks that follow each other. */
export function writeJacobian(
  { network }: Setting,
  access: Access,
  port: Port,
  values: Vector,
  variables: Vector,
  adjust = (column: Vector, _variable: number) => column,
) {
  jacobianColumns(values, variables).forEach((column, n) => {
    access.writeAll(
      network.members(values.length, n * paddedSize(values.length)),
      port,
      adjust(column, n),
    );
  });
}

/** Each writes a flux times its area: from the first cell to the second, or out of the mesh. */
export function fluxKernels(setting: Setting, what: 'fluxes' | 'jacobians'): Kernel[] {
  const { storage, network, carrier } = setting;
  const { primitive } = storage.cell;
  function write(access: Access, port: Port, flux: Vector, variables: Vector) {
    if (what === 'fluxes') access.writeAll(network.members(flux.length), port, flux);
    else writeJacobian(setting, access, port, flux, variables);
  }

  const links = trace(`link ${what}`, network.links, (access) => {
    const { at } = network.links;
    const [left, right] = at.cells.map((port) => access.readAll(primitive, port));
    const normal = access.readAll(storage.face.normal, at.face);
    const changes = normal.map(() => left.map(() => 0));
    const convected = carrier.flux(
      left,
      right,
      normal,
      changes,
      access.uniform(storage.uniforms.slowest),
    );
    const flux = withDiffusion(storage, carrier, access, at, convected, 'first order');
    write(access, at.blocks, scaled(flux, access.read(storage.face.area, at.face)), [
      ...left,
      ...right,
    ]);
  });

  const rims = [...carrier.boundaries].flatMap(([name, condition]) => {
    const domain = network.rims.get(name);
    if (!domain) return [];
    return trace(`rim ${what}`, domain, (access) => {
      const { at } = domain;
      const face = boundaryFace(storage, access, at.edge);
      const beside = cellBeside(storage, access, at.cell, face, 'first order');
      const { flux } = condition.solve(beside.state, face, beside);
      write(access, at.block, scaled(flux, access.read(storage.edge.area, at.edge)), beside.state);
    });
  });
  return [links, ...rims];
}
