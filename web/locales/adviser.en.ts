export default {
  title: 'Protections side by side',
  running: 'Sizing each protection…',
  close: 'Close the protections',
  passing: 'The line passes with {count:count} of these {total:count}.',
  none: 'None of these is enough alone. Change the line or the event, and try again.',
  tried: 'What was tried',
  apply: 'Apply',
  applied: 'Applied: {name:text}.',
};
