// The shaders that choose each step's length, so that a batch of steps needs no word from the host.
import type { Field } from '../program.ts';
import {
  acrossGroup,
  CLOCK,
  declarations,
  element,
  PLACE,
  place,
  reductionStart,
  type Placement,
} from './bindings.ts';
import { literal } from './dialect.ts';

export interface ClockWork {
  pace: Field;
  /** The seconds in one unit of the stored pace. */
  paceUnit: number;
  isSteady: boolean;
  uniforms: { time: number; step: number };
}

const clock = Object.fromEntries(
  Object.entries(CLOCK).map(([name, index]) => [name, `clock[${index}]`]),
) as Record<keyof typeof CLOCK, string>;

const uniform = (index: number) => `clock[${CLOCK.uniforms + index}]`;

const setTime = ({ uniforms, paceUnit }: ClockWork, share: number) =>
  `${uniform(uniforms.time)} = ${clock.startTime} + ${literal(paceUnit)} * (${clock.elapsed} + ${literal(share)} * ${clock.length});`;

/** Runs before the first step and after each: counts the step, and ends the batch or sets the next. */
export const tickShader = (work: ClockWork, placement: Placement) => `${declarations(placement)}
@compute @workgroup_size(${placement.groupSize})
fn main(@builtin(local_invocation_index) thread: u32) {
  var pace = ${reductionStart('min')};
  for (var block = thread; block < ${place(PLACE.blocks)}; block += ${placement.groupSize}) {
    pace = min(pace, ${element(placement, work.pace, `table[${place(PLACE.tallies)} + block]`)});
  }
  ${acrossGroup(placement, 'min', 'pace')}
  if (thread != 0 || ${clock.isIdle} != 0) { return; }
  ${clock.pace} = pace;
  ${clock.steps} += 1;
  ${clock.elapsed} += ${clock.length};
  if (!(pace > 0) || ${clock.hasLanded} != 0 || ${clock.steps} == ${clock.mostSteps}) {
    ${clock.isIdle} = 1;
    return;
  }
  let left = ${clock.span} - ${clock.elapsed};
  ${clock.length} = ${work.isSteady ? '0' : `min(${clock.cfl} * pace, left)`};
  ${clock.hasLanded} = f32(${clock.length} >= left);
  ${uniform(work.uniforms.step)} = ${work.isSteady ? clock.cfl : clock.length};
  ${setTime(work, 0)}
}`;

/** Moves the time on to a stage that starts some share of the way through the step. */
export const stageShader = (work: ClockWork, placement: Placement, share: number) =>
  `${declarations(placement)}
@compute @workgroup_size(1)
fn main() { ${setTime(work, share)} }`;
