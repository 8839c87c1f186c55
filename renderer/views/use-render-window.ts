import '@kitware/vtk.js/Rendering/OpenGL/Profiles/Geometry';
import vtkRenderer from '@kitware/vtk.js/Rendering/Core/Renderer';
import vtkRenderWindow from '@kitware/vtk.js/Rendering/Core/RenderWindow';
import vtkOpenGLRenderWindow from '@kitware/vtk.js/Rendering/OpenGL/RenderWindow';
import { useDevicePixelRatio, useEventListener } from '@vueuse/core';
import { onMounted, onScopeDispose, watchEffect, type Ref } from 'vue';
import type { Projection } from './camera.ts';

export interface Stage {
  renderer: vtkRenderer;
  /** Draws once, before the next frame. */
  requestRender: () => void;
}

export function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

/**
 * A vtk.js window in a container, whose own coordinates are the projection's pixels, counted from
 * the middle. Layers place themselves in it, so depth and precision do not depend on a case's size.
 */
export function useRenderWindow(
  container: Readonly<Ref<HTMLElement | null>>,
  projection: () => Projection,
): Stage {
  // A clear background lets the theme's show through.
  const renderer = vtkRenderer.newInstance();
  renderer.setBackground(0, 0, 0, 0);
  const renderWindow = vtkRenderWindow.newInstance();
  const surface = vtkOpenGLRenderWindow.newInstance();
  renderWindow.addRenderer(renderer);
  renderWindow.addView(surface);

  let frame: number | undefined;
  function requestRender() {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      surface.traverseAllPasses();
    });
  }

  const camera = renderer.getActiveCamera();
  camera.setParallelProjection(true);
  camera.setPosition(0, 0, 10);
  camera.setClippingRange(1, 20);

  const { pixelRatio } = useDevicePixelRatio();
  watchEffect(() => {
    const { width, height } = projection();
    surface.setSize(Math.round(width * pixelRatio.value), Math.round(height * pixelRatio.value));
    camera.setParallelScale(height / 2);
    requestRender();
  });

  useEventListener(surface.getCanvas(), 'webglcontextrestored', requestRender);
  onMounted(() => {
    if (container.value) surface.setContainer(container.value);
  });
  onScopeDispose(() => {
    if (frame !== undefined) cancelAnimationFrame(frame);
    // No frame may be asked for by layers that are freed after this.
    frame = NaN;
    for (const object of [surface, renderer, renderWindow]) object.delete();
  });

  return { renderer, requestRender };
}
