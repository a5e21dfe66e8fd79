/** Checks options where they are given, so that a mistake is never sent. */
import { checkKeys } from '../check-keys.ts'
import type { ClientOptions, RequestOptions } from './types.ts'

/** A longer timer would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1

const OF_A_CLIENT = ['headers', 'query', 'auth', 'version', 'sign', 'timeout', 'retry', 'fetch']
const OF_A_REQUEST = ['params', 'json', 'form', 'body', 'as', 'signal', ...OF_A_CLIENT]
const READINGS = ['json', 'text', 'bytes', 'stream']

export function checkClientOptions(options: ClientOptions): void {
  checkKeys(options, OF_A_CLIENT, 'A client')
  checkShared(options)
}

export function checkRequestOptions(options: RequestOptions): void {
  checkKeys(options, OF_A_REQUEST, 'A request')
  checkShared(options)
  const { as, signal } = options
  expect(as, 'as', `one of ${READINGS.join(', ')}`, (value) => READINGS.includes(value))
  expect(signal, 'signal', 'an AbortSignal', (value) => value instanceof AbortSignal)
}

function checkShared({ version, sign, fetch, timeout, retry }: ClientOptions): void {
  expect(version, 'version', 'a range such as "^1.1.0"', (value) => typeof value === 'string')
  expect(sign, 'sign', 'a function', (value) => typeof value === 'function')
  expect(fetch, 'fetch', 'a function', (value) => typeof value === 'function')
  const isTimeout = (value: number): boolean => value === Infinity || (isDelay(value) && value > 0)
  expect(timeout, 'timeout', 'milliseconds above 0 and below 2 ** 31, or Infinity', isTimeout)
  if (retry === undefined || retry === false) return

  checkKeys(retry, ['limit', 'delay', 'maxDelay'], 'retry')
  const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0
  expect(retry.limit, 'retry.limit', 'a whole number from 0', isCount)
  expect(retry.delay, 'retry.delay', 'milliseconds from 0 and below 2 ** 31', isDelay)
  expect(retry.maxDelay, 'retry.maxDelay', 'milliseconds from 0 and below 2 ** 31', isDelay)
}

function isDelay(value: unknown): boolean {
  return typeof value === 'number' && value >= 0 && value <= LONGEST_TIMER_MS
}

function expect<T>(
  value: T | undefined,
  name: string,
  wanted: string,
  fits: (value: T) => boolean,
): void {
  if (value === undefined || fits(value)) return
  throw new TypeError(`The ${name} option is ${wanted}, not the ${typeof value} ${String(value)}.`)
}
