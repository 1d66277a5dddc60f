export default {
  'thrust-block': { notLoads: { testPressure: 'It is the block that is checked for it.' } },
};
