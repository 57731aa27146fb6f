export type DecimalMark = '.' | ',';

// A leading zero marks a code, such as a postcode, and not a number.
const pattern = (decimal: string, thousands: string): RegExp =>
  new RegExp(
    `^[-+]?(?:(?:0|[1-9]\\d*|[1-9]\\d{0,2}(?:[${thousands} '’]\\d{3})+)(?:[${decimal}]\\d+)?|[${decimal}]\\d+)(?:e[-+]?\\d+)?$`,
    'i',
  );
const PATTERNS = { '.': pattern('.', ','), ',': pattern(',', '.') };

/** Spreadsheets also write -5 as −5, (5) and 5-. */
const plain = (text: string): string =>
  text
    .replace(/[\u00a0\u202f\u2009]/g, ' ')
    .replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^−/, '-')
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2');

export function toNumber(text: string, mark: DecimalMark): number | undefined {
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  const written = plain(text);
  if (!PATTERNS[mark].test(written)) return undefined;
  const digits = written.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.');
  // A long identifier would lose its last digits.
  return /^[-+]?\d+$/.test(digits) && !Number.isSafeInteger(Number(digits)) ? undefined : Number(digits);
}

export const isNumber = (text: string): boolean => (toNumber(text, '.') ?? toNumber(text, ',')) !== undefined;
