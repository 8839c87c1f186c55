/** Ctrl+C, a polite kill and a closed terminal all ask Plenum to save what it has and end. */
export function onStopSignal(listener: () => void): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, listener);
}
