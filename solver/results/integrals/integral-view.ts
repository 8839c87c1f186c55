// The integrals of one field at one moment. Plain data in SI.
import type { Dimension, QuantityKind } from '../../case/units.ts';

/** What sizes, integrals and flows count: the whole body, one metre of depth, or the surface as it is meshed. */
export type Basis = 'whole' | 'perMetre' | 'meshed';

export interface Integral {
  over: 'volume' | 'boundary' | 'plane';
  /** `volume`, a boundary's name, or as in `x=0.2`. */
  name: string;
  basis: Basis;
  /** Its volume or its area. */
  size: number;
  integral: number;
  mean: number;
  /** Weighted by mass in the volume, and on a surface by the mass flow in either direction. */
  massMean?: number;
  /** Out of the gas, or along a plane's axis. Missing for the volume and for closed boundaries. */
  massFlow?: number;
  /** What that flow carries of the field. */
  flux?: number;
  min: number;
  max: number;
  /** The part of the size in which the field has no value, and which the other figures leave out. */
  undefinedSize: number;
}

export interface IntegralView {
  field: { name: string; label: string; kind: QuantityKind; dimension: Dimension };
  step: number;
  time: number;
  /** Says what the figures count. */
  convention: string;
  integrals: Integral[];
}
