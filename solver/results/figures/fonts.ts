import { GlobalFonts } from '@napi-rs/canvas';
import { resourcePath } from '../../runtime/installation.ts';

// Each script is a file, and so a family, of its own.
const SCRIPTS = ['latin', 'latin-ext', 'greek', 'cyrillic'];
const WEIGHTS = [400, 600] as const;

export type FontWeight = (typeof WEIGHTS)[number];

const familyOf = (script: string) => `Plenum ${script}`;
let isRegistered = false;

/** A CSS font in the shipped typeface, since a bare machine has none. */
export function font(size: number, weight: FontWeight = 400): string {
  for (const script of isRegistered ? [] : SCRIPTS) {
    for (const each of WEIGHTS) {
      const path = resourcePath('fonts', `inter-${script}-${each}.woff2`);
      GlobalFonts.registerFromPath(path, familyOf(script));
    }
  }
  isRegistered = true;
  const families = SCRIPTS.map((script) => `"${familyOf(script)}"`);
  return `${weight} ${size}px ${families.join(', ')}, sans-serif`;
}
