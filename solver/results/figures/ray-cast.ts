// A volume, by emission and absorption along parallel rays (Max 1995, §III), over what has been drawn.
import { dot } from '../../geometry/space.ts';
import { triple } from '../../geometry/region.ts';
import type { Cutaway } from '../scene/cutaway.ts';
import { shifted } from '../scene/orbit.ts';
import type { Voxels } from '../scene/volume.ts';
import type { DepthRaster } from './depth-raster.ts';

/** Of a voxel. */
const STEP = 0.7;
const NEARLY_OPAQUE = 0.004;
/** Pixels between rays take their neighbours' light, unless they end at another depth. */
const RAYS_TO_A_VOXEL = 2;

/** The red, green and blue that a ray gathers, and the share of the light behind it that passes. */
function casterOf({ orbit }: DepthRaster, voxels: Voxels, colours: Uint8Array, cutaway?: Cutaway) {
  const { counts, box, opaqueDepth } = voxels;
  const spacing = triple((axis) => (box.max[axis] - box.min[axis]) / counts[axis]);
  const onward = triple((axis) => -orbit.toward[axis] / spacing[axis]);
  const longest = STEP / Math.max(...onward.map(Math.abs));
  const strides = [4, 4 * counts[0], 4 * counts[0] * counts[1]];
  const extinctions = Float64Array.from(
    { length: 257 },
    (_, n) => -Math.log(Math.max(1 - n / 255, 1e-6)) / opaqueDepth,
  );
  const sample = new Float64Array(4);

  function read(x: number, y: number, z: number) {
    const [i, j, k] = [
      Math.min(Math.max(x, 0), counts[0] - 1.001),
      Math.min(Math.max(y, 0), counts[1] - 1.001),
      Math.min(Math.max(z, 0), counts[2] - 1.001),
    ];
    const [u, v, w] = [i % 1, j % 1, k % 1];
    const first = Math.floor(i) * 4 + Math.floor(j) * strides[1] + Math.floor(k) * strides[2];
    const [row, layer] = [strides[1], strides[2]];
    for (let channel = 3; channel >= 0; channel--) {
      const at = first + channel;
      const near =
        (1 - v) * ((1 - u) * colours[at] + u * colours[at + 4]) +
        v * ((1 - u) * colours[at + row] + u * colours[at + row + 4]);
      const back = at + layer;
      const far =
        (1 - v) * ((1 - u) * colours[back] + u * colours[back + 4]) +
        v * ((1 - u) * colours[back + row] + u * colours[back + row + 4]);
      sample[channel] = (1 - w) * near + w * far;
      if (sample[3] === 0) return;
    }
  }

  return (x: number, y: number, nearness: number, light: Float32Array) => {
    const sight = shifted(orbit, [orbit.width / 2 - x, orbit.height / 2 - y]).centre;
    const start = triple((axis) => (sight[axis] - box.min[axis]) / spacing[axis]);
    let [enters, leaves] = [-Infinity, -nearness / orbit.zoom];
    const narrow = (height: number, rise: number) => {
      if (rise > 0) enters = Math.max(enters, -height / rise);
      else if (rise < 0) leaves = Math.min(leaves, -height / rise);
      else if (height < 0) leaves = -Infinity;
    };
    for (let axis = 0; axis < 3; axis++) {
      narrow(start[axis], onward[axis]);
      narrow(counts[axis] - start[axis], -onward[axis]);
    }
    if (cutaway)
      narrow(
        dot(sight, cutaway.normal) - dot(cutaway.origin, cutaway.normal),
        -dot(orbit.toward, cutaway.normal),
      );
    light.set([0, 0, 0, 1]);
    const steps = Math.ceil((leaves - enters) / longest);
    const length = (leaves - enters) / steps;
    for (let step = 0; step < steps && light[3] > NEARLY_OPAQUE; step++) {
      const depth = enters + (step + 0.5) * length;
      read(
        start[0] + depth * onward[0] - 0.5,
        start[1] + depth * onward[1] - 0.5,
        start[2] + depth * onward[2] - 0.5,
      );
      if (sample[3] === 0) continue;
      const shade = Math.floor(sample[3]);
      const extinction =
        extinctions[shade] + (sample[3] - shade) * (extinctions[shade + 1] - extinctions[shade]);
      const absorbed = light[3] * (1 - Math.exp(-extinction * length));
      for (let channel = 0; channel < 3; channel++) light[channel] += absorbed * sample[channel];
      light[3] -= absorbed;
    }
  };
}

export function castVolume(
  raster: DepthRaster,
  voxels: Voxels,
  colours: Uint8Array,
  cutaway?: Cutaway,
) {
  const { orbit, pixels, nearness } = raster;
  const { width, height, zoom } = orbit;
  const cast = casterOf(raster, voxels, colours, cutaway);
  const voxelPixels =
    zoom *
    Math.min(
      ...triple((axis) => (voxels.box.max[axis] - voxels.box.min[axis]) / voxels.counts[axis]),
    );
  const gap = Math.min(
    Math.max(Math.floor(voxelPixels / RAYS_TO_A_VOXEL), 2),
    Math.ceil(width / 400),
  );
  const [columns, rows] = [width, height].map((side) => Math.ceil((side - 1) / gap) + 2);
  const lights = new Float32Array(4 * columns * rows);
  const depthAt = (column: number, row: number) =>
    Math.max(
      nearness[Math.min(row * gap, height - 1) * width + Math.min(column * gap, width - 1)],
      -1e30,
    );
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at += 4)
      cast(column * gap + 0.5, row * gap + 0.5, depthAt(column, row), lights.subarray(at, at + 4));
  }
  const light = new Float32Array(4);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      const [column, row] = [Math.floor(x / gap), Math.floor(y / gap)];
      const own = Math.max(nearness[at], -1e30);
      light.fill(0);
      let isEven = true;
      for (let corner = 0; corner < 4; corner++) {
        const [across, down] = [corner & 1, corner >> 1];
        const weight =
          (1 - Math.abs(x / gap - column - across)) * (1 - Math.abs(y / gap - row - down));
        isEven &&= Math.abs(depthAt(column + across, row + down) - own) < 8 * gap;
        for (let channel = 0; channel < 4; channel++)
          light[channel] +=
            weight * lights[4 * ((row + down) * columns + column + across) + channel];
      }
      if (!isEven) cast(x + 0.5, y + 0.5, own, light);
      for (let channel = 0; channel < 3; channel++)
        pixels[4 * at + channel] = light[channel] + light[3] * pixels[4 * at + channel];
    }
  }
}
