// Exact amounts, as fractions `[numerator, denominator]` of bigints.
const DIGITS = /^[0-9]*$/;
const unsigned = (text) => (/^[+-]/.test(text) ? text.slice(1) : text);
const size = (n) => (n < 0n ? -n : n);

export function fractionOfText(text) {
  const [mantissa, power = '0', ...morePowers] = text.split(/[eE]/);
  const [whole, decimals = '', ...moreDecimals] = unsigned(mantissa).split('.');
  const areDigits = [whole + decimals, unsigned(power)].every((part) => part !== '' && DIGITS.test(part));
  if (!areDigits || morePowers.length + moreDecimals.length > 0) return undefined;
  if (text.length > 1000 || Math.abs(power) > 1000) return undefined;
  const digits = BigInt(whole + decimals) * (text.startsWith('-') ? -1n : 1n);
  const scale = 10n ** BigInt(Math.abs(power));
  const unit = 10n ** BigInt(decimals.length);
  return power < 0 ? [digits, unit * scale] : [digits * scale, unit];
}

export const isDecimal = (value) => typeof value?.toNumber === 'function';

export function fractionOf(value) {
  return /string|number|bigint/.test(typeof value) || isDecimal(value) ? fractionOfText(String(value)) : undefined;
}

export const difference = ([a, b], [c, d]) => [a * d - c * b, b * d];
export const compareFractions = (a, b) => Math.sign(Number(difference(a, b)[0]));

export function areNear(received, expected, tolerance = 0) {
  const [gap, unit] = difference(received, expected);
  const [top, bottom] = fractionOfText(String(tolerance).replace('%', ''));
  const limit = typeof tolerance === 'string' ? [top * size(expected[0]), bottom * expected[1] * 100n] : [top, bottom];
  return compareFractions([size(gap), unit], limit) <= 0;
}
