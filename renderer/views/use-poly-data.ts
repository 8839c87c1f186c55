import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper';
import { onScopeDispose, watchEffect } from 'vue';
import type { Colour } from '../../solver/results/colours.ts';
import type { Stage } from './use-render-window.ts';

export interface Shapes {
  points: Float32Array;
  cells: Uint32Array;
  /** Red, green and blue of each cell. Without them all have the style's colour. */
  colours?: Uint8Array;
}

export interface Style {
  colour?: Colour;
  opacity?: number;
  lineWidth?: number;
}

export interface PolyDataOptions {
  kind: 'polygons' | 'lines';
  /** Missing while the layer is hidden. */
  shapes: () => Shapes | undefined;
}

/** A mapper that follows some shapes. */
export function usePolyData({ requestRender }: Stage, options: PolyDataOptions): vtkMapper {
  const data = vtkPolyData.newInstance();
  const mapper = vtkMapper.newInstance();
  mapper.setInputData(data);
  mapper.setScalarModeToUseCellData();
  mapper.setColorModeToDirectScalars();

  watchEffect(() => {
    const shapes = options.shapes();
    if (!shapes?.cells.length) return;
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

  onScopeDispose(() => {
    mapper.delete();
    data.delete();
  });
  return mapper;
}
