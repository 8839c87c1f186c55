// NACA sections of four digits (Jacobs, Ward and Pinkerton 1933) and five (Jacobs and Pinkerton 1935).
import type { ShapeOf } from '../case/sketch-schema.ts';
import type { Point } from '../geometry/barrier.ts';
import { flattened } from './curves.ts';
import { ShapeError } from './outline.ts';

/** The height and the slope of a mean line, for a chord of 1. */
type MeanLine = (x: number) => [height: number, slope: number];

/** r, k₁ and k₂/k₁ by the second and third digits, for a design lift coefficient of 0.3. */
const FIVE_DIGIT_LINES = new Map([
  ['10', [0.058, 361.4, 0]],
  ['20', [0.126, 51.64, 0]],
  ['30', [0.2025, 15.957, 0]],
  ['40', [0.29, 6.643, 0]],
  ['50', [0.391, 3.23, 0]],
  ['21', [0.13, 51.99, 0.000764]],
  ['31', [0.217, 15.793, 0.00677]],
  ['41', [0.318, 6.52, 0.0303]],
  ['51', [0.441, 3.191, 0.1355]],
]);

function meanLineOf(code: string): MeanLine | undefined {
  if (code.length === 4) {
    const [camber, crest] = [Number(code[0]) / 100, Number(code[1]) / 10];
    if (camber > 0 && crest === 0) return undefined;
    return (x) => {
      const bend = camber / (x < crest ? crest : 1 - crest) ** 2;
      return [camber - bend * (x - crest) ** 2, 2 * bend * (crest - x)];
    };
  }
  const constants = FIVE_DIGIT_LINES.get(code.slice(1, 3));
  if (!constants) return undefined;
  const [r, k1, reflex] = constants;
  const scale = (Number(code[0]) / 2) * (k1 / 6);
  const fall = reflex * (1 - r) ** 3 + r ** 3;
  return (x) => {
    const cubic = x < r ? 1 : reflex;
    return [
      scale * (cubic * (x - r) ** 3 - fall * x + r ** 3),
      scale * (3 * cubic * (x - r) ** 2 - fall),
    ];
  };
}

/** From the trailing edge over the top to the nose, and back. */
export function nacaPoints({ code: typed, chord, trailingEdge }: ShapeOf<'naca'>): Point[] {
  // YAML reads 0012 without quotes as 12.
  const code = typed.replace(/^\s*naca|\s/gi, '').padStart(4, '0');
  const thickness = Number(code.slice(-2)) / 100;
  const meanLine = /^\d{4,5}$/.test(code) && thickness > 0 && meanLineOf(code);
  if (!meanLine) {
    throw new ShapeError(
      'bad-naca-code',
      `"${typed}" is not a NACA section of four or five digits.`,
      'Write a code such as 0012, 2412 or 23012.',
      { key: ['code'] },
    );
  }
  const last = trailingEdge === 'sharp' ? 0.1036 : 0.1015;
  const side = (sign: number) =>
    flattened((s) => {
      const x = s * s;
      const half = 0.2969 * s - x * (0.126 + x * (0.3516 - x * (0.2843 - x * last)));
      const [height, slope] = meanLine(x);
      const normal = (sign * 5 * thickness * half) / Math.hypot(1, slope);
      return [chord * (x - normal * slope), chord * (height + normal)];
    }, 64);
  return [...side(1).reverse(), ...side(-1).slice(1)];
}
