/** One rule for every numeric type: a value is a JSON number if that keeps it whole, and else its text. */
const DECIMAL = /^-?(\d+)(?:\.(\d+))?(?:e([+-]?\d{1,4}))?$/i
const NOT_FINITE = /^(?:NaN|-?Infinity)$/
const MAX_LENGTH = 1000

/** Takes a driver's number, text, BigInt or object. Gives nothing if it is not a number at all. */
export function storedNumber(stored: unknown): number | string | undefined {
  const text = String(stored)
  if (NOT_FINITE.test(text)) return text
  if (!DECIMAL.test(text)) return undefined
  const number = Number(text)
  // From 2^53 up, one number stands for several whole ones.
  const isAmbiguous = /^-?\d+$/.test(text) && !Number.isSafeInteger(number)
  return !isAmbiguous && digitsOf(String(number)) === digitsOf(text) ? number + 0 : text
}

/** Whether this is a number that is shown as text, and so must be sent as text. */
export function isNumberAsText(given: unknown): given is string {
  return typeof given === 'string' && given.length <= MAX_LENGTH && storedNumber(given) === given
}

/** Whether a whole number would become another, or any number infinite, as JavaScript reads it. */
export function isRounded(digits: string): boolean {
  const number = Number(digits)
  if (Number.isSafeInteger(number)) return false
  return /^-?\d+$/.test(digits)
    ? digitsOf(String(number)) !== digitsOf(digits)
    : !Number.isFinite(number)
}

export function isInt64(value: unknown): boolean {
  const text = String(value)
  return /^-?\d{1,19}$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text)
}

/** The same for two spellings of one magnitude, such as `1.50` and `15e-1`. */
function digitsOf(text: string): string | undefined {
  const [, whole, fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? []
  const all = whole === undefined ? undefined : (whole + fraction).replace(/^0+/, '')
  return all && `${all.replace(/0+$/, '')}e${all.length - fraction.length + Number(exponent)}`
}
