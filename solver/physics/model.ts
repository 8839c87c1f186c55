// What a model gives the solver. Its functions on states are called on numbers and traced alike.
import type { CaseDocument } from '../case/parameters.ts';
import { parsePart } from '../case/parse.ts';
import { caseSchema, type Case, type ModelSchema } from '../case/schema.ts';
import type { Scope } from '../case/scope.ts';
import { shapeOf, type Shape } from '../case/shape.ts';
import type { QuantityKind } from '../case/units.ts';
import type { Duct, Region } from '../geometry/region.ts';
import type { Vector } from '../kernel/vector.kernel.ts';

/** The primitive variables, in the order of the model's `variables`. */
export type State = Vector;

export interface BoundaryFace {
  /** Of unit length, out of the flow. */
  normal: Vector;
  position: Vector;
  /** From the centroid of the cell beside it to its own centre. */
  reach: Vector;
  /** For a unit tangent t, tᵀ·K·t is positive where the boundary is hollow towards the flow. */
  curvature: Vector[];
  time: number;
}

export interface BoundaryCondition {
  /** The ghost lies at the cell's mirror image. Otherwise it lies twice the reach away. */
  isMirror: boolean;
  ghost: (cell: State, face: BoundaryFace) => State;
  /** The state on the boundary and the flux out through it, given the state just inside. */
  solve: (inside: State, face: BoundaryFace) => { state: State; flux: Vector };
  /**
   * If all densities and pressures are multiplied by s, the mass flow is by s to this power.
   * Missing where the boundary sets the level of pressure itself.
   */
  levelExponent?: number;
}

export interface InitialState {
  at: (position: Vector) => State;
  /** The state may jump where this number changes. */
  zone: (position: Vector) => number;
}

/** A set of conservation laws. Mass comes first, then momentum, then energy. */
export interface Carrier {
  conserved: (state: State) => Vector;
  primitive: (conserved: Vector) => State;
  isAdmissible: (state: State) => boolean;
  /** `changes` has, for each axis, how much the state changes over the distance between the cells. */
  flux: (left: State, right: State, normal: Vector, changes: State[]) => Vector;
  /** The source in an axisymmetric flow, times the radius. */
  hoopSource: (state: State) => Vector;
  /** Picks members of a state, and so serves for its derivatives too. */
  flowOf: (state: State) => { density: number; velocity: Vector };
  /** The fastest wave, relative to the flow. */
  soundSpeed: (state: State) => number;
  /** Typical sizes of the primitive variables, squared, for limiters. */
  squaredScales: (state: State) => Vector;
  /** Typical sizes of the conserved variables, for residuals. */
  conservedScales: (state: State) => Vector;
  /** By name; periodic boundaries have none. */
  boundaries: Map<string, BoundaryCondition>;
  initial: InitialState;
}

export interface DerivedField {
  name: string;
  label: string;
  kind: QuantityKind;
  /** Traced, if a result asks for its maximum. */
  of: (state: State) => number;
}

/** The little that a model may know of the place where it runs. */
export interface Surroundings extends Pick<Region, 'dimensions'> {
  /** From some boundaries to others, if the region has the form of one. */
  ductBetween: (inlets: string[], outlets: string[]) => Duct | undefined;
  /** Formulas and vectors of the case are then those of its meridian plane. */
  isRevolved: boolean;
  /** The area of each boundary. One that the case gives no condition is a plane of symmetry. */
  areas: Map<string, number>;
}

/** A model with the settings of one case. */
export interface Physics {
  settings: Case;
  /** The names of the primitive variables, under which snapshots are stored. */
  variables: (dimensions: number) => string[];
  /** For each conserved variable, the equation that residual plots count it under. */
  equations: (dimensions: number) => string[];
  fields: (dimensions: number) => DerivedField[];
  carrier: (surroundings: Surroundings) => Carrier;
}

export interface Model {
  shape: Shape;
  /** Throws an InputError. */
  read: (document: CaseDocument, scope: Scope) => Physics;
}

export function defineModel<Settings, Boundary extends { type: string }, Initial>(
  parts: ModelSchema<Settings, Boundary, Initial>,
  build: (settings: Case<Settings, Boundary, Initial>) => Omit<Physics, 'settings'>,
): Model {
  const schema = caseSchema(parts);
  return {
    shape: shapeOf(schema),
    read(document, scope) {
      const settings = parsePart(schema, document, scope);
      return { settings, ...build(settings) };
    },
  };
}
