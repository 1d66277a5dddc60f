/** Rolling ground that climbs gently, with a turn at every tenth point. The same for the same arguments. */
export function survey(count, length) {
  return Array.from({ length: count }, (_, i) => {
    const chainage = (length * i) / (count - 1);
    const ground = 100 + (25 * chainage) / length + 6 * Math.sin(chainage / 310) + 1.5 * Math.sin(chainage / 47);
    return { chainage, ground, ...(i % 10 === 5 && { turn: 5 + ((i * 37) % 80) }) };
  });
}

export const site = {
  cover: 1.9,
  frostDepth: 1.5,
  nativeSoil: 'IV',
  backfill: 'II',
  compaction: 'raised',
  soil: 'sand',
};
