import '@kitware/vtk.js/Rendering/OpenGL/Profiles/Volume';
import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import vtkImageData from '@kitware/vtk.js/Common/DataModel/ImageData';
import vtkPiecewiseFunction from '@kitware/vtk.js/Common/DataModel/PiecewiseFunction';
import vtkPlane from '@kitware/vtk.js/Common/DataModel/Plane';
import vtkColorTransferFunction from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction';
import vtkVolume from '@kitware/vtk.js/Rendering/Core/Volume';
import vtkVolumeMapper from '@kitware/vtk.js/Rendering/Core/VolumeMapper';
import { onScopeDispose, watchEffect } from 'vue';
import { triple } from '../../../solver/geometry/region.ts';
import type { Cutaway } from '../../../solver/results/scene/cutaway.ts';
import { diagonalOf } from '../../../solver/results/scene/orbit.ts';
import type { Voxels } from '../../../solver/results/scene/volume.ts';
import type { Stage } from '../use-render-window.ts';

export interface PaintedVoxels {
  voxels: Voxels;
  /** Red, green, blue and opacity of each. */
  colours: Uint8Array;
}

/** Of a voxel. */
const STEP = 0.7;

export function useVolumeLayer(
  stage: Stage,
  painted: () => PaintedVoxels | undefined,
  cutaway: () => Cutaway | undefined,
): void {
  const [image, mapper, volume] = [
    vtkImageData.newInstance(),
    vtkVolumeMapper.newInstance(),
    vtkVolume.newInstance(),
  ];
  const [channels, opacity] = [
    vtkColorTransferFunction.newInstance(),
    vtkPiecewiseFunction.newInstance(),
  ];
  const plane = vtkPlane.newInstance();
  // The voxels hold their own colours, which these pass on.
  for (const end of [0, 1]) {
    channels.addRGBPoint(255 * end, end, end, end);
    opacity.addPoint(255 * end, end);
  }
  const property = volume.getProperty();
  property.setIndependentComponents(false);
  property.setInterpolationTypeToLinear();
  property.setRGBTransferFunction(0, channels);
  property.setScalarOpacity(0, opacity);
  mapper.setAutoAdjustSampleDistances(false);
  mapper.setInputData(image);
  volume.setMapper(mapper);

  watchEffect(() => {
    const shown = painted();
    stage.renderer.removeVolume(volume);
    stage.requestRender();
    if (!shown) return;
    const { counts, box, opaqueDepth } = shown.voxels;
    const spacing = triple((axis) => (box.max[axis] - box.min[axis]) / counts[axis]);
    const step = STEP * Math.min(...spacing);
    image.setDimensions(counts);
    image.setSpacing(spacing);
    image.setOrigin(triple((axis) => box.min[axis] + spacing[axis] / 2));
    image
      .getPointData()
      .setScalars(vtkDataArray.newInstance({ values: shown.colours, numberOfComponents: 4 }));
    image.modified();
    property.setScalarOpacityUnitDistance(0, opaqueDepth);
    mapper.setSampleDistance(step);
    // vtk.js keeps the opacity of one step, and would miss that steps have another length.
    opacity.modified();
    mapper.setMaximumSamplesPerRay(Math.ceil(diagonalOf(box) / step) + 2);
    stage.renderer.addVolume(volume);
  });

  watchEffect(() => {
    const cut = cutaway();
    mapper.removeAllClippingPlanes();
    if (cut) {
      plane.set(cut);
      mapper.addClippingPlane(plane);
    }
    stage.requestRender();
  });

  onScopeDispose(() => {
    for (const object of [volume, mapper, image, channels, opacity, plane]) object.delete();
  });
}
