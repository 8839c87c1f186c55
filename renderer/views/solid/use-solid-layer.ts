import vtkPlane from '@kitware/vtk.js/Common/DataModel/Plane';
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor';
import { onScopeDispose, watchEffect } from 'vue';
import { triple } from '../../../solver/geometry/region.ts';
import { usePolyData, type PolyDataOptions } from '../use-poly-data.ts';
import type { Style } from '../../../solver/results/scene/drawables.ts';
import { LIGHTING } from '../../../solver/results/scene/layers.ts';
import type { Stage } from '../use-render-window.ts';
import type { Cutaway } from '../../../solver/results/scene/cutaway.ts';
import { type Orbit } from '../../../solver/results/scene/orbit.ts';

export interface SolidLayerOptions extends PolyDataOptions {
  orbit: () => Orbit;
  style?: () => Style;
  cutaway?: () => Cutaway | undefined;
  /** Pixels towards the eye, which settle the order of things that lie in one surface. */
  lift?: number;
  isLit?: boolean;
}

/** Smoothing samples beyond a face seen edge-on, which would leave specks of what is cut away. */
const CLIP_DISTANCES = 'varying float clipDistancesVSOutput';
const ShaderReplacements = ['Vertex', 'Fragment'].map((shaderType) => ({
  shaderType,
  originalValue: CLIP_DISTANCES,
  replacementValue: `centroid ${CLIP_DISTANCES}`,
  replaceFirst: false,
  replaceAll: false,
}));

export function useSolidLayer(stage: Stage, options: SolidLayerOptions): void {
  const { kind, lift = 0, isLit = false } = options;
  const mapper = usePolyData(stage, options);
  // Lines come after the surface that they lie on, so they blend without the translucent pass.
  const actor = vtkActor.newInstance({ forceOpaque: kind === 'lines' });
  const plane = vtkPlane.newInstance();
  mapper.setViewSpecificProperties({ OpenGL: { ShaderReplacements } });
  actor.setMapper(mapper);
  actor.getProperty().set(isLit ? LIGHTING : { lighting: false });
  stage.renderer.addActor(actor);

  watchEffect(() => {
    const { toward, zoom } = options.orbit();
    const { colour = [0, 0, 0], opacity = 1, lineWidth = 1 } = options.style?.() ?? {};
    const offset = triple((axis) => (lift * toward[axis]) / zoom);
    actor.setVisibility((options.shapes()?.cells.length ?? 0) > 0);
    actor.setPosition(...offset);
    actor.getProperty().setColor(colour[0] / 255, colour[1] / 255, colour[2] / 255);
    actor.getProperty().set({ opacity, lineWidth: lineWidth * devicePixelRatio });

    // Adding or removing a plane rebuilds the buffers, and moving one does not.
    const cutaway = options.cutaway?.();
    const isClipped = mapper.getNumberOfClippingPlanes() > 0;
    if (cutaway) {
      plane.setOrigin(triple((axis) => cutaway.origin[axis] + offset[axis]));
      plane.setNormal(cutaway.normal);
      if (!isClipped) mapper.addClippingPlane(plane);
    } else if (isClipped) mapper.removeAllClippingPlanes();
    stage.requestRender();
  });

  onScopeDispose(() => {
    actor.delete();
    plane.delete();
  });
}
