// The product's grid study, without a project, as values that checks can name.
import type { CaseDocument } from '../case/parameters.ts';
import type { CaseFiles } from '../simulation/case-region.ts';
import type { BackendRequest } from '../simulation/choose-backend.ts';
import { prepareCase } from '../simulation/prepare-case.ts';
import { solve } from '../simulation/solve.ts';
import { findingsOf, type SolvedMesh } from '../studies/grid-study.ts';
import { caseOfPoint, planStudy } from '../studies/plan.ts';

/** A result without a band has NaN for it, which fails any check. */
export async function gridReadings(
  document: CaseDocument,
  files: CaseFiles,
  { ratio, ...request }: BackendRequest & { ratio?: number },
): Promise<Record<string, number>> {
  const study = planStudy(document, files, { kind: 'convergence', ratio });
  const { plan, points, results } = study;
  const solved: SolvedMesh[] = [];
  for (const point of points) {
    const prepared = prepareCase(caseOfPoint(study, point, files), files);
    const { ending, standing } = await solve(prepared, request);
    if (ending === 'converged' || ending === 'finished')
      solved.push({ spacing: point.mesh?.spacing ?? NaN, results: standing.results });
  }
  const findings = plan.kind === 'convergence' ? findingsOf(plan, results, solved) : [];
  const values = results.flatMap(({ name }): [string, number][] => {
    const finding = findings.find((own) => own.name === name);
    return [
      [name, finding?.value ?? NaN],
      ...(['order', 'extrapolated', 'band'] as const).map((key): [string, number] => [
        `${name}_${key}`,
        finding?.[key] ?? NaN,
      ]),
    ];
  });
  return { ...Object.fromEntries(values), isClean: Number(solved.length === points.length) };
}
