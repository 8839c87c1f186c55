import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor';
import { onScopeDispose, watchEffect } from 'vue';
import type { Style } from '../../solver/results/scene/drawables.ts';
import type { Projection } from './camera.ts';
import { usePolyData, type PolyDataOptions } from './use-poly-data.ts';
import type { Stage } from './use-render-window.ts';

export interface LayerOptions extends PolyDataOptions {
  style: () => Style;
  projection: () => Projection;
  isMirrored: () => boolean;
}

/** Shapes and their mirror image about the axis, drawn over the layers that were made earlier. */
export function useLayer(stage: Stage, options: LayerOptions): void {
  const { renderer, requestRender } = stage;
  const mapper = usePolyData(stage, options);

  const depth = renderer.getActors().length / 10;
  const actors = [1, -1].map((side) => {
    // Layers are already in order, so plain blending does without the costly translucent pass.
    const actor = vtkActor.newInstance({ forceOpaque: true });
    actor.setMapper(mapper);
    actor.getProperty().setLighting(false);
    renderer.addActor(actor);
    return { actor, side };
  });

  watchEffect(() => {
    const { centre, zoom, stretch } = options.projection();
    const { colour = [0, 0, 0], opacity = 1, lineWidth = 1 } = options.style();
    for (const { actor, side } of actors) {
      actor.setVisibility(!!options.shapes()?.cells.length && (side > 0 || options.isMirrored()));
      actor.setScale(zoom, side * zoom * stretch, 1);
      actor.setPosition(-centre[0] * zoom, -centre[1] * zoom * stretch, depth);
      actor.getProperty().setColor(colour[0] / 255, colour[1] / 255, colour[2] / 255);
      actor.getProperty().set({ opacity, lineWidth: lineWidth * devicePixelRatio });
    }
    requestRender();
  });

  onScopeDispose(() => {
    for (const { actor } of actors) actor.delete();
  });
}
