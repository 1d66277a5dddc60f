// Everyday lines for the surge calculators, over hills and with each device.

import { dice } from './laws.js';

/** Each adds one kind of protection to a line of this length and bore, at or near its event. */
const devices = {
  none: () => ({}),
  vessel: ({ logBetween, chance }, { length, bore, place }) => ({
    protection: 'air-vessel',
    protectionChainage: place,
    airVolume: logBetween(0.003, 0.05) * length * bore ** 2,
    ...(chance(0.5) && { connectionBore: bore / 2 }),
  }),
  tank: ({ between }, { place }) => ({
    protection: 'surge-tank',
    protectionChainage: place,
    tankDiameter: between(0.4, 1.2),
  }),
  relief: (_, { bore, place }) => ({
    protection: 'relief-valve',
    protectionChainage: place,
    setPressure: 1.2e6,
    connectionBore: bore / 2,
  }),
  bypass: ({ between }, { head }) => ({ protection: 'pump-bypass', suctionHead: between(0.6, 0.95) * head }),
  airValves: ({ among }, { crests }) => ({
    allowedVacuum: 70e3,
    airValves: crests.map((chainage) => ({ chainage, inletBore: 0.08, outletBore: among([0, 0.006, 0.02]) })),
  }),
};

export const deviceNames = Object.keys(devices);

export function seededLines(device, count, { fast = false } = {}) {
  const roll = dice(`lines with ${device}`);
  const { between, logBetween, among, chance } = roll;
  return Array.from({ length: count }, () => {
    const pumped = device === 'bypass' || device === 'airValves' || chance(0.6);
    const [bore, waveSpeed, head] = [between(0.15, 0.5), among([1100, 1000, 400]), between(35, 70)];
    const velocity = fast ? between(1.2, 2) : between(0.4, 1.2);
    const sections = [between(0.5, 0.85), between(0.1, 0.4), between(0, 0.6)].map((share) => ({
      length: Math.round(logBetween(200, 2000)),
      endElevation: share * head,
      bore,
      waveSpeed,
      frictionFactor: 0.02,
      pressureClass: 1.4e6,
    }));
    const length = sections.reduce((sum, section) => sum + section.length, 0);
    const away = chance(0.5) ? 0 : logBetween(10, length / 2);
    return {
      sections,
      event: pumped ? 'pump-trip' : 'valve-closure',
      flow: (velocity * Math.PI * bore ** 2) / 4,
      reservoirHead: head + (pumped ? 0 : (0.02 * length * velocity ** 2) / bore / 19.62),
      eventTime: pumped || fast ? between(1, 5) : logBetween(5, 90),
      ...(!pumped && { valve: among(['gate', 'butterfly']) }),
      allowedVacuum: among([0, 50e3]),
      ...devices[device](roll, {
        length,
        bore,
        head,
        place: pumped ? away : length - away,
        crests: [sections[0].length],
      }),
    };
  });
}
