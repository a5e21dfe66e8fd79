import { PatternError } from '../../engine/pattern/error.ts'

export function refuse(source: string, index: number, reason: string): never {
  throw new PatternError('SYNTAX', reason, source, index)
}

/** For what a release has accepted. A converter has no router, whose options could silence it. */
export function warn(source: string, index: number, reason: string): void {
  console.warn(`Trieway: ${new PatternError('AMBIGUOUS', reason, source, index).message}`)
}

/** The message without the quoted pattern and its caret, to be said again of another text. */
export function reasonOf({ message }: PatternError): string {
  return message.slice(0, message.indexOf('\n'))
}

export function checkString(given: unknown, what: string): void {
  if (typeof given !== 'string') throw new TypeError(`${what} is a string, not ${String(given)}.`)
}
