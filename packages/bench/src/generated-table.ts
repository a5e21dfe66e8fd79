import { Random } from './random.ts'
import { keyOf, loadTable, type Route, type Table } from './tables.ts'

export const GENERATED: Readonly<Record<string, number>> = {
  'github-x2.5': 2.5,
  'github-x10': 10,
  'github-x100': 100,
}

function wordsOf(routes: readonly Route[]): string[] {
  const segments = new Set(routes.flatMap(({ pattern }) => pattern.split('/')))
  return [...segments].filter((segment) => segment !== '' && keyOf(segment) === undefined)
}

/**
 * A gateway before many services. Each has GitHub's depth and fan-out under a prefix of its own,
 * and words of its own, dealt from those of GitHub, Stripe and Gmail.
 */
export function generateTable(name: string, services: number, seed = 1): Table {
  const random = new Random(seed)
  const [github, ...others] = ['github', 'stripe', 'gmail'].map((real) => loadTable(real).routes)
  const ownWords = wordsOf(github)
  const allWords = wordsOf([github, ...others].flat())
  const routes = random
    .shuffled(allWords)
    .slice(0, Math.ceil(services))
    .flatMap((service) => {
      const prefix = `/${service}${random.pick(['', '/v1', '/v2', '/api/v1'])}`
      const dealt = random.shuffled(allWords)
      const renamed = new Map(ownWords.map((word, index) => [word, dealt[index]]))
      return github.map(({ method, pattern }) => {
        const segments = pattern.split('/').map((segment) => renamed.get(segment) ?? segment)
        return { method, pattern: prefix + segments.join('/').replace(/\/$/, '') }
      })
    })
  return { name, routes: routes.slice(0, services * github.length), leftOut: 0 }
}
