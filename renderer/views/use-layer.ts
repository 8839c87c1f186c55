import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData';
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper';
import { onScopeDispose, watchEffect } from 'vue';
import type { Colour } from '../../solver/results/colours.ts';
import type { Projection } from './camera.ts';
import type { Stage } from './use-render-window.ts';

export interface Shapes {
  points: Float32Array;
  cells: Uint32Array;
  /** Red, green and blue of each cell. Without them all have the style's colour. */
  colours?: Uint8Array;
}

export interface LayerOptions {
  kind: 'polygons' | 'lines';
  /** Missing while the layer is hidden. */
  shapes: () => Shapes | undefined;
  style: () => { colour?: Colour; opacity?: number; lineWidth?: number };
  projection: () => Projection;
  isMirrored: () => boolean;
}

/** Shapes and their mirror image about the axis, drawn over the layers that were made earlier. */
export function useLayer({ renderer, requestRender }: Stage, options: LayerOptions): void {
  const data = vtkPolyData.newInstance();
  const mapper = vtkMapper.newInstance();
  mapper.setInputData(data);
  mapper.setScalarModeToUseCellData();
  mapper.setColorModeToDirectScalars();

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
    const shapes = options.shapes();
    if (!shapes) return;
    const { points, cells, colours } = shapes;
    data.getPoints().setData(points, 3);
    (options.kind === 'lines' ? data.getLines() : data.getPolys()).setData(cells);
    if (colours)
      data
        .getCellData()
        .setScalars(vtkDataArray.newInstance({ values: colours, numberOfComponents: 3 }));
    mapper.setScalarVisibility(colours !== undefined);
    data.modified();
    requestRender();
  });

  watchEffect(() => {
    const { centre, zoom, stretch } = options.projection();
    const { colour = [0, 0, 0], opacity = 1, lineWidth = 1 } = options.style();
    for (const { actor, side } of actors) {
      actor.setVisibility(options.shapes() !== undefined && (side > 0 || options.isMirrored()));
      actor.setScale(zoom, side * zoom * stretch, 1);
      actor.setPosition(-centre[0] * zoom, -centre[1] * zoom * stretch, depth);
      actor.getProperty().setColor(colour[0] / 255, colour[1] / 255, colour[2] / 255);
      actor.getProperty().set({ opacity, lineWidth });
    }
    requestRender();
  });

  onScopeDispose(() => {
    for (const object of [...actors.map(({ actor }) => actor), mapper, data]) object.delete();
  });
}
