import { dot, plusScaled, type Vector } from '../../kernel/vector.kernel.ts';

/**
 * The Green-Gauss gradient round the diamond path through two points and the ends of the face between
 * them (Coirier 1994; Sachdev 2007, eqs. 3.54 to 3.57), with the values at those ends taken from a
 * linear fit. It has the fit's slope along the face, and the given rise from one point to the other.
 */
export const diamondGradient = (
  fit: Vector,
  rise: number,
  { span, normal, inverseDepth }: { span: Vector; normal: Vector; inverseDepth: number },
) => plusScaled(fit, (rise - dot(fit, span)) * inverseDepth, normal);
