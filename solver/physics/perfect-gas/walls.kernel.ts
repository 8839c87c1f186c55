import { abs, max, min, sqrt } from '../../kernel/math.ts';
import { dot, plusScaled, scaled } from '../../kernel/vector.kernel.ts';
import { pack, unpack, type Gas } from './gas.kernel.ts';
import type { EulerCondition } from './openings.kernel.ts';

/** On a mesh too coarse for a bend, the ghost's pressure differs by no more than this share. */
const LARGEST_CORRECTION = 0.5;

export function slipWall(gas: Gas): EulerCondition {
  return {
    isMirror: true,
    levelExponent: 1,

    // A plain mirror image has no pressure gradient to turn the flow along a curved wall, and
    // makes entropy there. This is the correction of Dadone and Grossman (1994).
    ghost(cell, { normal, reach, curvature }) {
      const { density, velocity, pressure } = unpack(cell);
      const turning = curvature.map((row) => 2 * dot(reach, normal) * dot(row, velocity));
      const wanted = (density * dot(turning, velocity)) / pressure;
      const share = min(1, LARGEST_CORRECTION / max(abs(wanted), 1e-300));
      const mirrored = plusScaled(velocity, -2 * dot(velocity, normal), normal);
      return pack({
        density: density * (1 + (share * wanted) / gas.gamma),
        velocity: plusScaled(mirrored, -share, turning),
        pressure: pressure * (1 + share * wanted),
      });
    },

    // The pressure behind the shock that stops the normal flow (Toro 2009, §6.3.3).
    solve(inside, { normal }) {
      const state = unpack(inside);
      const speed = dot(state.velocity, normal);
      const piston = 0.25 * (gas.gamma + 1) * speed;
      const shockSpeed = piston + sqrt(piston ** 2 + gas.soundSpeed(state) ** 2);
      const pressure = max(state.pressure + state.density * speed * shockSpeed, 0);
      const velocity = plusScaled(state.velocity, -speed, normal);
      return {
        state: pack({ density: state.density, velocity, pressure }),
        flux: [0, ...scaled(normal, pressure), 0],
      };
    },
  };
}
