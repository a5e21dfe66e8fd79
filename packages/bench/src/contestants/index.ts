import type { Contestant } from './contestant.ts'

/** The id of the peer that every time is compared with. */
export const REFERENCE = 'find-my-way'
/** Takes its place for those that call a handler. */
export const CALL_REFERENCE = 'find-my-way-lookup'

type Source = Pick<Contestant, 'module' | 'entry'>

function from(file: string, entry: string): Source {
  return { module: new URL(`./${file}.js`, import.meta.url).href, entry }
}

function ours(id: string, name: string, source: Source): Contestant {
  return { id, name, side: 'ours', job: 'match', ...source }
}

function peer(id: string, name: string, source: Source): Contestant {
  return { id, name, side: 'peer', job: 'match', ...source }
}

function calling(contestant: Contestant): Contestant {
  return { ...contestant, job: 'call' }
}

export const CONTESTANTS: readonly Contestant[] = [
  ours('trieway', 'Trieway `find`', from('trieway', 'find')),
  ours('trieway-simd', 'Trieway `find`, SIMD forced', from('trieway', 'findSimd')),
  ours(
    'trieway-typescript',
    'Trieway `find`, TypeScript forced',
    from('trieway', 'findTypeScript'),
  ),
  { ...ours('trieway-route', 'Trieway `findRoute`', from('trieway', 'findRoute')), job: 'route' },
  peer(REFERENCE, 'find-my-way', from('find-my-way', 'plain')),
  peer('find-my-way-compiled', 'find-my-way, compiled', from('find-my-way', 'compiled')),
  peer('memoirist', 'memoirist', from('memoirist', 'memoirist')),
  peer('rou3', 'rou3, compiled', from('rou3', 'rou3')),
  peer('hono', 'Hono RegExpRouter', from('hono', 'hono')),
  peer('hono-default', 'Hono default', from('hono-default', 'honoDefault')),
  ours('trieway-hono', 'Trieway for Hono', from('trieway-hono', 'triewayHono')),
  peer('trouter', 'trouter', from('trouter', 'trouter')),
  calling(ours('trieway-lookup', 'Trieway drop-in', from('trieway-find-my-way', 'lookup'))),
  calling(peer(CALL_REFERENCE, 'find-my-way `lookup`', from('find-my-way', 'lookup'))),
  calling(
    peer(
      'find-my-way-lookup-compiled',
      'find-my-way `lookup`, compiled',
      from('find-my-way', 'compiledLookup'),
    ),
  ),
]
