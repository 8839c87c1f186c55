import { formatNumber } from '../../case/display.ts';
import { warningAt, type Problem } from '../../case/problem.ts';
import type { WallTreatment } from './schema.ts';

const SUITED = {
  resolved: { noun: 'A resolved wall needs', least: 0, most: 2.5, best: 1 },
  'wall-function': { noun: 'Wall functions need', least: 15, most: 1000, best: 50 },
  auto: { noun: 'The law of the wall holds for', least: 0, most: 1000, best: 50 },
};

/** An estimate may be this many times off, and far more at a wall that the stream does not sweep. */
const [DOUBT, GROSS_DOUBT] = [2, 20];

/** `advice` says how to reach a y⁺. */
export function checkWallMesh(
  wall: string,
  treatment: WallTreatment,
  yPlus: number,
  { isEstimate, advice }: { isEstimate: boolean; advice: (yPlus: number) => string },
): Problem[] {
  const { noun, least, most, best } = SUITED[treatment];
  const doubt = isEstimate ? (treatment === 'auto' ? GROSS_DOUBT : DOUBT) : 1;
  if (!(yPlus * doubt < least || yPlus > most * doubt)) return [];
  const found = `${isEstimate ? 'will have a y⁺ of about' : 'have a mean y⁺ of'} ${formatNumber(yPlus, 2)}`;
  const range = yPlus < least ? `above ${least}` : `below ${most}`;
  const message = `The cells at the wall "${wall}" ${found}. ${noun} y⁺ ${range}, so its friction and heat flux will be off.`;
  const remedy =
    treatment === 'auto' || yPlus > SUITED.auto.most
      ? `Refine on y⁺, or ${advice(best)}.`
      : `Set the wall treatment to Automatic, or ${advice(best)}.`;
  const code = isEstimate ? 'case/wall-mesh' : 'run/wall-mesh';
  return [warningAt(['boundaries', wall, 'treatment'], code, message, remedy)];
}
