/** 128 bits from four independent multiply-and-shift lanes. Not cryptographic: it only has to avoid accidents. */
export function digest(text: string): string {
  let [a, b, c, d] = [0x243f6a88, 0x13198a2e, 0x299f31d0, 0x452821e6];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    a = Math.imul(a ^ (a >>> 15) ^ unit, 0x85ebca6b);
    b = Math.imul(b ^ (b >>> 13) ^ unit, 0xc2b2ae35);
    c = Math.imul(c ^ (c >>> 16) ^ unit, 0x27d4eb2f);
    d = Math.imul(d ^ (d >>> 14) ^ unit, 0x165667b1);
  }
  return String.fromCharCode(a, a >>> 16, b, b >>> 16, c, c >>> 16, d, d >>> 16);
}
