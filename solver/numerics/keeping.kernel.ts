// What is too costly to work out wherever it is needed is worked out once, and kept in each cell.
import { trace, type Kernel } from '../kernel/program.ts';
import type { Carrier } from '../physics/model.ts';
import type { Storage } from './storage.ts';

export function keepingKernels(
  { cell: fields, domains: { cells }, uniforms }: Storage,
  carrier: Carrier,
): Kernel[] {
  const { cell } = cells.at;
  const [properties, chemistry] = [carrier.diffusion?.properties, carrier.chemistry];
  const ofProperties =
    properties &&
    trace('properties', cells, ({ readAll, writeAll }) => {
      writeAll(fields.properties, cell, properties.of(readAll(fields.primitive, cell)));
    });
  const ofReactions =
    chemistry &&
    trace('reactions', cells, ({ readAll, writeAll, uniform }) => {
      const { rates, stiffness } = chemistry.sources(
        readAll(fields.primitive, cell),
        uniform(uniforms.kindling),
      );
      writeAll(fields.reactions.rates, cell, rates);
      writeAll(fields.reactions.stiffness, cell, stiffness);
    });
  return [ofProperties, ofReactions].filter((kernel) => kernel !== undefined);
}
