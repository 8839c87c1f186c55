import { GlobalFonts } from '@napi-rs/canvas';
import { resourcePath } from '../../runtime/installation.ts';

// Each script and weight is a family of its own: within one, the canvas takes the last weight.
const SCRIPTS = ['latin', 'latin-ext', 'greek', 'cyrillic'];
const WEIGHTS = [400, 600] as const;

export type FontWeight = (typeof WEIGHTS)[number];

const familyOf = (script: string, weight: FontWeight) => `Plenum ${script} ${weight}`;
let isRegistered = false;

/** A CSS font in the shipped typeface, since a bare machine has none. */
export function font(size: number, weight: FontWeight = 400): string {
  for (const script of isRegistered ? [] : SCRIPTS) {
    for (const each of WEIGHTS) {
      const path = resourcePath('fonts', `inter-${script}-${each}.woff2`);
      GlobalFonts.registerFromPath(path, familyOf(script, each));
    }
  }
  isRegistered = true;
  const families = SCRIPTS.map((script) => `"${familyOf(script, weight)}"`);
  return `${weight} ${size}px ${families.join(', ')}, sans-serif`;
}
