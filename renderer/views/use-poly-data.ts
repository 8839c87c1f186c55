import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper';
import { onScopeDispose, watchEffect } from 'vue';
import type { Shapes } from '../../solver/results/scene/drawables.ts';
import type { Stage } from './use-render-window.ts';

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
    const { points, cells, colours, normals } = shapes;
    data.getPoints().setData(points, 3);
    (options.kind === 'lines' ? data.getLines() : data.getPolys()).setData(cells);
    const triples = (values: Uint8Array | Float32Array, name: string) =>
      vtkDataArray.newInstance({ name, values, numberOfComponents: 3 });
    if (normals) {
      data.getPointData().setNormals(triples(normals, 'normals'));
      mapper.setScalarModeToUsePointData();
    }
    if (colours)
      (normals ? data.getPointData() : data.getCellData()).setScalars(triples(colours, 'colours'));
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
