/** The IPC channels between the preload and the main process, one for each need of `Desktop`. */
export const ipcChannels = {
  call: 'plenum:call',
  chooseFile: 'plenum:choose-file',
  showFile: 'plenum:show-file',
  setUnsaved: 'plenum:set-unsaved',
  closeWindow: 'plenum:close-window',
  event: 'plenum:event',
  command: 'plenum:command',
  engineRestart: 'plenum:engine-restart',
} as const;
