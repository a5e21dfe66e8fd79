/** The two constraints that every router has. */
import assert from 'node:assert'
import type { Storage, Strategy } from './types.ts'

export const VERSION: Strategy = {
  name: 'version',
  mustMatchWhenDerived: true,
  storage: versionStorage,
  deriveConstraint: (req) => req.headers['accept-version'],
  validate(value) {
    assert(typeof value === 'string', 'Version should be a string')
  },
}

export const HOST: Strategy = {
  name: 'host',
  mustMatchWhenDerived: false,
  storage: hostStorage,
  deriveConstraint: (req) => req.headers.host || req.headers[':authority'],
  validate(value) {
    const isRegExp = Object.prototype.toString.call(value) === '[object RegExp]'
    assert(typeof value === 'string' || isRegExp, 'Host should be a string or a RegExp')
  },
}

/** Files a version under each range that it leads. A range looks only at its first open number. */
function versionStorage(): Storage {
  const byRange = new Map<unknown, number>()
  const highest = new Map<string, number>()
  return {
    get: (range) => byRange.get(range),
    set(version, routes) {
      const [major, ...rest] = String(version).split('.').map(Number)
      if (Number.isNaN(major)) throw new TypeError('Major version must be a numeric value')
      const minor = rest[0] || 0
      const patch = rest[1] || 0
      function offer(number: number, ...ranges: string[]): void {
        if (number < (highest.get(ranges[0]) ?? 0)) return
        highest.set(ranges[0], number)
        for (const range of ranges) byRange.set(range, routes)
      }
      offer(major, '*', 'x', 'x.x', 'x.x.x')
      offer(minor, `${major}.x`, `${major}.x.x`)
      offer(patch, `${major}.${minor}.x`)
      byRange.set(`${major}.${minor}.${patch}`, routes)
    },
  }
}

/** A name beats a regex, and an earlier regex a later one. */
function hostStorage(): Storage {
  const byName = new Map<string, number>()
  const byRegex = new Map<string, { regex: RegExp; routes: number }>()
  return {
    get(host) {
      if (typeof host !== 'string') return byRegex.get(String(host))?.routes
      const named = byName.get(host)
      if (named) return named
      for (const { regex, routes } of byRegex.values()) if (regex.test(host)) return routes
      return undefined
    },
    set(host, routes) {
      if (typeof host === 'string') byName.set(host, routes)
      else {
        const { source, flags } = host as RegExp
        // With either flag, a test would start where the last one ended.
        byRegex.set(String(host), { regex: new RegExp(source, flags.replace(/[gy]/g, '')), routes })
      }
    },
  }
}
