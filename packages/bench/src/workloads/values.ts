// Parameter values and queries of the lengths and alphabets that real clients send.
import type { Random } from '../random.ts'

const HEX = '0123456789abcdef'
const BASE_62 = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
const WORDS = (
  'ada acme blue cloud delta fern grace harbor io juniper kit lighthouse maple north ' +
  'orbit pixel quartz river studio toolkit umber vector willow zed'
).split(' ')

type Draw = (random: Random) => string

export const word: Draw = (random) => random.pick(WORDS)
const number: Draw = (random) => String(random.integer(1, 10 ** random.integer(2, 9)))
const token: Draw = (random) => `${random.text('acinprstu', 3)}_${random.text(BASE_62, 14)}`
const words = (random: Random, separator: string): string =>
  Array.from({ length: random.integer(1, 3) }, () => word(random)).join(separator)
const slug: Draw = (random) => words(random, '-')

interface Row {
  readonly names: RegExp
  readonly draw: Draw
  readonly regex?: string
}

/** The first row that fits a parameter's name draws its value. Other names get a slug. */
const ROWS: Row[] = [
  { names: /^\*$/, draw: (random) => `${words(random, '/')}.${random.pick(['js', 'css', 'png'])}` },
  { names: /email|^userId$/i, draw: (random) => `${words(random, '.')}@example.com` },
  { names: /(^|_)(sha|digest)$/, draw: (random) => random.text(HEX, 40), regex: '[0-9a-f]{40}' },
  { names: /_(id|number)$/, draw: number, regex: '\\d+' },
  {
    names: /^id$|Id$/,
    draw: (random) => (random.oneIn(4) ? number(random) : token(random)),
    regex: '\\w+',
  },
]

function rowFor(name: string): Row | undefined {
  return ROWS.find(({ names }) => names.test(name))
}

/** The regex that an API would put on a parameter of this name, if any. */
export function regexFor(name: string): string | undefined {
  return rowFor(name)?.regex
}

/** Fits `regex`, if given one from `regexFor`, and otherwise suits the name. */
export function drawValue(random: Random, name: string, regex?: string): string {
  const row = regex === undefined ? rowFor(name) : ROWS.find((other) => other.regex === regex)
  return (row?.draw ?? slug)(random)
}

/** A value that cannot travel without percent-escapes. */
export function drawAwkwardValue(random: Random): string {
  return word(random) + random.pick([' ', '/', 'é', '日本', '%', '?']) + word(random)
}

export function drawQuery(random: Random): string {
  return random.pick<Draw>([
    () => `page=${random.integer(1, 40)}`,
    () => `per_page=100&sort=updated&page=${random.integer(1, 40)}`,
    () => `limit=25&starting_after=${token(random)}`,
    () => `q=${words(random, '%20')}&next=/${slug(random)}`,
  ])(random)
}
