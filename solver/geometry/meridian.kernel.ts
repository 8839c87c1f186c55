// A revolved case keeps the meaning that it had in 2D: y is the radius, and a vector's components
// are axial, radial and round the axis.
import { max, sqrt } from '../kernel/math.ts';
import type { Vector } from '../kernel/vector.kernel.ts';

export const toMeridian = ([x, y, z]: Vector): Vector => [x, sqrt(y * y + z * z), z];

/** The Cartesian components of a vector at a Cartesian position. */
export function fromMeridian([axial, radial, swirl = 0]: Vector, position: Vector): Vector {
  const radius = max(toMeridian(position)[1], 1e-100);
  const [cosine, sine] = [position[1] / radius, position[2] / radius];
  return [axial, radial * cosine - swirl * sine, radial * sine + swirl * cosine];
}
