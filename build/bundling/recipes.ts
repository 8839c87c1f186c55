// How each part of dist/ is bundled.
import type { InlineConfig } from 'vite';
import { kernelPlugin } from '../kernel-plugin.ts';
import { inRoot, root } from '../setup/checkout.js';
import type { Part } from '../setup/parts.js';

/** These load binaries, so they stay in node_modules. Everything else is bundled. */
export const nativeModules = ['better-sqlite3', '@napi-rs/canvas', 'koffi', 'webgpu'];

const engine: InlineConfig = {
  configFile: false,
  root,
  publicDir: false,
  plugins: [kernelPlugin()],
  // wabt is CommonJS, and reads its own folder's name as it starts.
  define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' },
  // On Node, pdfmake's unicode-properties would read its table from a file beside its source.
  resolve: {
    alias: {
      '#binary-trie': inRoot('node_modules', 'unicode-properties', 'binaryTrie.browser.js'),
    },
  },
  ssr: { noExternal: true, external: nativeModules },
  build: {
    ssr: true,
    target: 'node24',
    rolldownOptions: {
      input: {
        cli: 'solver/cli/main.ts',
        'engine-process': 'solver/service/engine-process.ts',
        'background-worker': 'solver/service/background/worker.ts',
        'solver-process': 'solver/service/solver-process.ts',
        'export-process': 'solver/service/exporting/export-process.ts',
        'pool-worker': 'solver/runtime/cpu/pool-worker.ts',
        'device-worker': 'solver/runtime/gpu/device-worker.ts',
      },
      output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
};

/** One CommonJS file: a sandboxed preload can load no other, and nor can Electron 25 a module. */
const electronScript = (name: string): InlineConfig => ({
  configFile: false,
  root,
  publicDir: false,
  ssr: { noExternal: true, external: ['electron'] },
  build: {
    ssr: true,
    target: 'node18',
    rolldownOptions: {
      input: `electron/${name}.ts`,
      output: { format: 'cjs', entryFileNames: `${name}.cjs` },
    },
  },
});

const renderer: InlineConfig = {
  configFile: inRoot('renderer', 'vite.config.ts'),
  root: inRoot('renderer'),
};

interface Recipe {
  bundles: InlineConfig[];
  /** Folders of inputs that the bundler does not list as modules, such as style sheets. */
  folders: string[];
}

export const recipes: Record<Part, Recipe> = {
  engine: { bundles: [engine], folders: [] },
  renderer: { bundles: [renderer], folders: ['renderer'] },
  // Main goes last, so that its list of bundled licences replaces the preload's empty one.
  electron: { bundles: [electronScript('preload'), electronScript('main')], folders: [] },
};
