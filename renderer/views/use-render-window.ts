import '@kitware/vtk.js/Rendering/OpenGL/Profiles/Geometry';
import vtkRenderer from '@kitware/vtk.js/Rendering/Core/Renderer';
import vtkRenderWindow from '@kitware/vtk.js/Rendering/Core/RenderWindow';
import vtkRenderWindowInteractor from '@kitware/vtk.js/Rendering/Core/RenderWindowInteractor';
import vtkOpenGLRenderWindow from '@kitware/vtk.js/Rendering/OpenGL/RenderWindow';
import { useDevicePixelRatio, useEventListener } from '@vueuse/core';
import { onMounted, onScopeDispose, watchEffect, type Ref } from 'vue';
import type { Size } from './camera.ts';
import { recoverGraphics } from './graphics.ts';

export interface Stage {
  renderer: vtkRenderer;
  /** Draws once, before the next frame. */
  requestRender: () => void;
}

/** A vtk.js window in a container, with a parallel camera for the caller to place. */
export function useRenderWindow(
  container: Readonly<Ref<HTMLElement | null>>,
  size: () => Size,
): Stage {
  // A clear background lets the theme's show through.
  const renderer = vtkRenderer.newInstance();
  renderer.setBackground(0, 0, 0, 0);
  const renderWindow = vtkRenderWindow.newInstance();
  const surface = vtkOpenGLRenderWindow.newInstance();
  renderWindow.addRenderer(renderer);
  renderWindow.addView(surface);
  // It hears no events. The volume mapper only asks it whether the view is moving.
  const interactor = vtkRenderWindowInteractor.newInstance();
  renderWindow.setInteractor(interactor);

  let frame: number | undefined;
  function requestRender() {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      surface.traverseAllPasses();
    });
  }

  renderer.getActiveCamera().setParallelProjection(true);

  const { pixelRatio } = useDevicePixelRatio();
  watchEffect(() => {
    const { width, height } = size();
    surface.setSize(Math.round(width * pixelRatio.value), Math.round(height * pixelRatio.value));
    requestRender();
  });

  useEventListener(surface.getCanvas(), 'webglcontextlost', () => {
    recoverGraphics();
  });
  onMounted(() => {
    if (container.value) surface.setContainer(container.value);
  });
  onScopeDispose(() => {
    if (frame !== undefined) cancelAnimationFrame(frame);
    // No frame may be asked for by layers that are freed after this.
    frame = NaN;
    const context = surface.getCanvas()?.getContext('webgl2');
    for (const object of [surface, renderer, renderWindow, interactor]) object.delete();
    // A page has few contexts, and would otherwise take the oldest from a view that is still open.
    context?.getExtension('WEBGL_lose_context')?.loseContext();
  });

  return { renderer, requestRender };
}
