import { PatternError } from '../../engine/pattern/error.ts'

export function refuse(source: string, index: number, reason: string): never {
  throw new PatternError('SYNTAX', reason, source, index)
}

/** For what could be converted, but would not mean what its author thinks. */
export function refuseDoubtful(source: string, index: number, reason: string): never {
  throw new PatternError('AMBIGUOUS', reason, source, index)
}

/** The message without the quoted pattern and its caret, to be said again of another text. */
export function reasonOf({ message }: PatternError): string {
  return message.slice(0, message.indexOf('\n'))
}

export function checkString(given: unknown, what: string): void {
  if (typeof given !== 'string') throw new TypeError(`${what} is a string, not ${String(given)}.`)
}
