/** Each steady state, with its line among the series and its column in the profile. */
export const steadyStates = [
  { id: 'running', head: 'head', pressure: 'workingPressure' },
  { id: 'high-level', head: 'highLevelHead', pressure: 'highLevelPressure' },
  { id: 'wide-open', head: 'wideOpenHead', pressure: 'wideOpenPressure' },
  { id: 'shut-in', head: 'shutInHead', pressure: 'shutInPressure' },
  { id: 'stopped', head: 'stoppedHead', pressure: 'stoppedPressure' },
] as const;
