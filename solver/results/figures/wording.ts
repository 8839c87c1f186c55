// What the titles of pictures say.
import { formatCount, formatQuantity, type UnitSystem } from '../../case/display.ts';
import { axisNames, type Plane } from '../solid/shapes.ts';
import type { Solution } from '../solution.ts';

export const headingOf = (label: string, title?: string) => (title ? `${label} · ${title}` : label);

export const momentOf = ({ step, time }: Solution, units?: UnitSystem) => [
  `Step ${formatCount(step)}`,
  ...(time > 0 ? [`t = ${formatQuantity(time, 'time', units)}`] : []),
];

export const planeText = ({ axis, position }: Plane, units?: UnitSystem) =>
  `slice at ${axisNames[axis]} = ${formatQuantity(position, 'length', units)}`;
