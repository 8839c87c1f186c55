import '@kitware/vtk.js/Rendering/OpenGL/Profiles/Geometry';
import vtkRenderer from '@kitware/vtk.js/Rendering/Core/Renderer';
import vtkRenderWindow from '@kitware/vtk.js/Rendering/Core/RenderWindow';
import vtkOpenGLRenderWindow from '@kitware/vtk.js/Rendering/OpenGL/RenderWindow';
import { useDevicePixelRatio, useEventListener } from '@vueuse/core';
import { onMounted, onScopeDispose, watchEffect, type Ref } from 'vue';
import type { Size } from './camera.ts';

export interface Stage {
  renderer: vtkRenderer;
  /** Draws once, before the next frame. */
  requestRender: () => void;
  /** A PNG of the view, on white. */
  photograph: () => Promise<Uint8Array<ArrayBuffer>>;
}

/** In pixels: the longer side of a photograph. */
const PHOTOGRAPH_SIDE = 1776;

export function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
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

  let frame: number | undefined;
  function requestRender() {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      surface.traverseAllPasses();
    });
  }

  renderer.getActiveCamera().setParallelProjection(true);

  const { pixelRatio } = useDevicePixelRatio();
  function resize(scale: number) {
    const { width, height } = size();
    surface.setSize(Math.round(width * scale), Math.round(height * scale));
    requestRender();
  }
  watchEffect(() => {
    resize(pixelRatio.value);
  });

  async function photograph() {
    const background = renderer.getBackground();
    renderer.setBackground(1, 1, 1, 1);
    resize(PHOTOGRAPH_SIDE / Math.max(size().width, size().height));
    surface.traverseAllPasses();
    // The pixels are copied at once, and only encoded later.
    const encoded = new Promise<Blob | null>((resolve) => surface.getCanvas()?.toBlob(resolve));
    renderer.setBackground(background);
    resize(pixelRatio.value);
    return new Uint8Array((await (await encoded)?.arrayBuffer()) ?? new ArrayBuffer(0));
  }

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

  return { renderer, requestRender, photograph };
}
