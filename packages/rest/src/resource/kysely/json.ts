/** JSON text, whose numbers may have more digits than JavaScript's. */
import { withStoredParts } from '../echoes.ts'
import { isRounded } from '../numbers.ts'

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi

/** No client can know it, so no client's string passes for digits. */
let secret: string | undefined
const mark = (): string => (secret ??= crypto.randomUUID())

/** A number as it is stored. */
class Digits {
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  toJSON(): string {
    return mark() + this.#text
  }
}

/** `convert` gives the JSON to put in each number's place. */
export function mapNumbers(json: string, convert: (digits: string) => string): string {
  return json.replace(STRING_OR_NUMBER, (token) => (token[0] === '"' ? token : convert(token)))
}

/** A whole number that would become another is shown as a string. */
export function parseJson(json: string): unknown {
  if (!/\d{16}|\de\+?\d{3}/i.test(json)) return JSON.parse(json)
  return JSON.parse(mapNumbers(json, (digits) => (isRounded(digits) ? `"${digits}"` : digits)))
}

/** `given`, in which each number that was sent back has the digits that it has in `json`. */
export function withStoredDigits(given: unknown, shown: unknown, json: string): unknown {
  const stored = JSON.parse(
    mapNumbers(json, (digits) => `"${mark()}${digits}"`),
    (_, part) =>
      typeof part === 'string' && part.startsWith(mark())
        ? new Digits(part.slice(mark().length))
        : part,
  )
  return withStoredParts(given, shown, stored)
}

export function jsonText(value: unknown): string {
  return JSON.stringify(value).replace(new RegExp(`"${mark()}([^"]+)"`, 'g'), '$1')
}
