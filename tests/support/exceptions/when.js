export const without =
  (...names) =>
  (inputs) =>
    names.every((name) => inputs[name] === undefined);

export const noLimit = (name) => [without(name), 'The limit is the designer’s own, and none is set.'];
