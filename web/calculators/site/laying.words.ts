import type { Phrases } from '../../locales/phrases.ts';

export default {
  insert: ['Insert the spigot {insertionDepth}', 'Вдвигать на {insertionDepth}'],
  tight: ['The curve is too tight', 'Кривая слишком крута'],
  cold: ['Too cold to lay', 'Слишком холодно'],
  noPlay: ['Too little play in a joint', 'Мал ход в раструбе'],
  subject: [
    '{pipe}, {season:lower}[ · pipes to order: {pipeCount}] · bending radius from {minBendingRadius}',
    '{pipe}, {season:lower}[ · труб к заказу: {pipeCount}] · радиус изгиба от {minBendingRadius}',
  ],
  weather: ['Weather and water', 'Погода и вода'],
  order: ['Pipes to order', 'Заказ труб'],
  curve: ['Curve without bends', 'Кривая без отводов'],
  drawing: ['The spigot in its socket, and a turn by the joints', 'Гладкий конец в раструбе и поворот на стыках'],
  socket: ['socket {length:size}', 'раструб {length:size}'],
  mark: ['mark', 'метка'],
  turn: ['turn of {turn:angle}', 'поворот {turn:angle}'],
  byJoints: ['{count:count} × {angle:angle}', '{count:count} × {angle:angle}'],
  inJoint: ['in one joint', 'в одном стыке'],
  upTo: ['up to {angle:angle}', 'до {angle:angle}'],
} satisfies Phrases;
