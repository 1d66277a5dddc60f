/** How far the lines of a layer reach along a DXF drawing, mm. */
export function spanOf(dxf, layer) {
  const xs = [...dxf.matchAll(new RegExp(`VERTEX\r\n8\r\n${layer}\r\n10\r\n(.+)\r\n`, 'g'))].map(([, x]) => Number(x));
  return Math.max(...xs) - Math.min(...xs);
}
