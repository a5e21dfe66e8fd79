/**
 * Chooses among the routes of one path and method: the highest version that satisfies the client
 * and has a type that it takes, then the type that it likes best, then the router's own order.
 */
import type { Choice, Chooser } from '@trieway/core/adapter'
import { type Context, HttpError } from '@trieway/core/app'
import type { SemVer } from 'semver'
import { rangeOf, rankTypes } from './headers.ts'
import { labelAs } from './label.ts'
import { agreements } from './negotiated.ts'

export interface Offer extends Chooser {
  readonly versions: readonly SemVer[]
  readonly types: readonly string[]
}

/** One version and one type of the rival at `index`. It may name neither. */
interface Candidate {
  readonly index: number
  readonly version: SemVer | undefined
  readonly type: string | undefined
}

export function choose(c: Context, rivals: readonly (Chooser | undefined)[]): Choice {
  const all = (rivals as readonly (Offer | undefined)[]).flatMap(candidatesOf)
  const hasVersions = all.some(({ version }) => version)
  const hasTypes = all.some(({ type }) => type)
  const vary = [...(hasVersions ? ['Accept-Version'] : []), ...(hasTypes ? ['Accept'] : [])]

  const satisfying = hasVersions ? byVersion(c, all) : all
  if (satisfying instanceof HttpError) return { vary, refusal: satisfying }
  const acceptable = hasTypes ? byType(c, satisfying) : satisfying
  if (acceptable instanceof HttpError) return { vary, refusal: acceptable }

  // The sort is stable, so within a version the types keep their order.
  const [{ index, version, type }] = acceptable.sort((a, b) =>
    compareVersions(a.version, b.version),
  )
  const choice: Choice = { vary, index, middleware: type === undefined ? type : labelAs(type) }
  agreements.set(choice, { version: version?.version, type })
  return choice
}

function candidatesOf(offer: Offer | undefined, index: number): Candidate[] {
  const versions = offer?.versions.length ? offer.versions : [undefined]
  const types = offer?.types.length ? offer.types : [undefined]
  return versions.flatMap((version) => types.map((type) => ({ index, version, type })))
}

function byVersion(c: Context, all: Candidate[]): Candidate[] | HttpError {
  const range = rangeOf(c)
  if (range === undefined) return all
  const isBad = range instanceof HttpError
  const satisfying = isBad ? [] : all.filter(({ version }) => version && range.test(version))
  if (satisfying.length > 0) return satisfying
  const sorted = all.flatMap(({ version }) => version ?? []).sort((a, b) => a.compare(b))
  const versions = [...new Set(sorted.map(({ version }) => version))]
  const reason = isBad ? range.message : 'No version satisfies Accept-Version'
  return new HttpError(400, `${reason}. On offer: ${versions.join(', ')}`, {
    code: 'InvalidVersion',
    details: { versions },
  })
}

function byType(c: Context, all: Candidate[]): Candidate[] | HttpError {
  const offered = all.map(({ type }) => type)
  const ranked = rankTypes(c, offered)
  if (ranked instanceof HttpError) return ranked
  const acceptable = ranked.flatMap((best) => all.filter(({ type }) => type === best))
  if (acceptable.length > 0) return acceptable
  const types = [...new Set(offered)]
  return new HttpError(406, `No type satisfies Accept. On offer: ${types.join(', ')}`, {
    details: { types },
  })
}

/** No version comes first, then releases from the highest, then prereleases from the highest. */
function compareVersions(a: SemVer | undefined, b: SemVer | undefined): number {
  if (!a || !b) return Number(!b) - Number(!a)
  return Number(a.prerelease.length > 0) - Number(b.prerelease.length > 0) || b.compare(a)
}
