// The back ends that this machine has. Under CI a missing one is a failure.
import { existsSync } from 'node:fs';
import { BackendFailure } from '../../solver/runtime/backend.ts';
import { openGpu } from '../../solver/runtime/gpu/backend.ts';
import { findCompiler } from '../../solver/runtime/native/compiler.ts';

const SWIFTSHADER = '/usr/lib/chromium/vk_swiftshader_icd.json';
if (existsSync(SWIFTSHADER)) process.env.VK_ICD_FILENAMES ??= SWIFTSHADER;

async function has(name: string, open) {
  try {
    (await open())?.close?.();
    return true;
  } catch (error) {
    if (!(error instanceof BackendFailure) || process.env.CI) throw error;
    console.warn(`Skipping the ${name} tests. ${error.message} ${error.remedy}`);
    return false;
  }
}

export const hasCompiler = () => has('native', findCompiler);
export const hasGpu = () => has('GPU', () => openGpu({ acceptsSoftware: true }));
