// All that the sandboxed page can reach. Listeners get the payload alone, never the IPC event,
// whose `sender` would hand the page every channel.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { EngineEvent } from '../solver/service/contract.ts';
import type { Desktop, MenuCommand } from '../solver/service/desktop.ts';
import { ipcChannels } from './ipc-channels.ts';

/** Electron 29 added `webUtils`, and 32 took `path` off `File`. */
const pathOf = (file: File & { path?: string }) =>
  (webUtils as typeof webUtils | undefined)?.getPathForFile(file) ?? file.path ?? '';

const desktop: Desktop = {
  call: (channel, request) => ipcRenderer.invoke(ipcChannels.call, channel, request),
  chooseFile: (request) => ipcRenderer.invoke(ipcChannels.chooseFile, request),
  pathOf,
  showFile(path) {
    ipcRenderer.send(ipcChannels.showFile, path);
  },
  setUnsaved(isUnsaved) {
    ipcRenderer.send(ipcChannels.setUnsaved, isUnsaved);
  },
  closeWindow() {
    ipcRenderer.send(ipcChannels.closeWindow);
  },
  onEvent(listener) {
    ipcRenderer.on(ipcChannels.event, (_, event: EngineEvent) => listener(event));
  },
  onCommand(listener) {
    ipcRenderer.on(ipcChannels.command, (_, command: MenuCommand) => listener(command));
  },
  onEngineRestart(listener) {
    ipcRenderer.on(ipcChannels.engineRestart, () => listener());
  },
};

contextBridge.exposeInMainWorld('plenum', desktop);
