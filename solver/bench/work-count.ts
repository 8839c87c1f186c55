// What one step of one regular cell costs, counted in the traced kernels.
import type { Operation } from '../kernel/graph.ts';
import type { Field, Kernel, Pass } from '../kernel/program.ts';
import { usesIn } from '../kernel/term-writer.ts';
import type { Backend } from '../runtime/backend.ts';
import { createFlow, createForest } from '../simulation/create-flow.ts';
import type { PreparedCase } from '../simulation/prepare-case.ts';

const FLOPS = new Set<Operation>(['add', 'subtract', 'multiply', 'divide', 'sqrt', 'min', 'max']);

const total = (values: number[]) => values.reduce((a, b) => a + b, 0);

function passesOfStep(prepared: PreparedCase, backend: Backend): Pass[] {
  let passes: Pass[] = [];
  const start: Backend['start'] = (arena, workload) => {
    passes = workload.stepping?.stages.flatMap((stage) => stage.passes) ?? [];
    return backend.start(arena, workload);
  };
  createFlow(
    prepared,
    { backend: { ...backend, start }, warnings: [] },
    createForest(prepared),
  ).close();
  return passes;
}

/** `bytes` is the least traffic to memory: each array that a pass reads or writes, once for each. */
export function workPerCellStep(prepared: PreparedCase, backend: Backend) {
  const { dimensions } = prepared.region;
  const passes = passesOfStep(prepared, backend).map(({ kernels }) =>
    kernels.filter(({ domain }) => ['cells', 'stencils', 'faces'].includes(domain.name)),
  );
  const flopsIn = (kernel: Kernel) =>
    [...usesIn(kernel).keys()].filter(({ operation }) => FLOPS.has(operation)).length *
    (kernel.domain.name === 'faces' ? dimensions : 1);
  const readBy = (kernel: Kernel) =>
    [...usesIn(kernel).keys()].flatMap(({ operation, value }) => {
      const input = operation === 'input' ? kernel.inputs[value] : undefined;
      return input && 'field' in input ? input.field : [];
    });
  const writtenBy = ({ outputs }: Kernel) => outputs.map(({ field }) => field);
  const perCell: Partial<Record<string, number>> = { cell: 1, face: dimensions };
  const bytesOf = (fields: Field[]) =>
    8 * total([...new Set(fields)].map(({ space }) => perCell[space.name] ?? 0));
  return {
    flops: total(passes.flat().map(flopsIn)),
    bytes: total(
      passes.map(
        (kernels) => bytesOf(kernels.flatMap(readBy)) + bytesOf(kernels.flatMap(writtenBy)),
      ),
    ),
  };
}
