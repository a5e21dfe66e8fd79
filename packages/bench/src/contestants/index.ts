import type { Contestant } from './contestant.ts'

/** The id of the peer that every time is compared with. */
export const REFERENCE = 'find-my-way'
/** Takes its place for those that call a handler. */
export const CALL_REFERENCE = 'find-my-way-lookup'

type Source = Omit<Contestant, 'id' | 'name' | 'side' | 'job'>
type Traits = Omit<Source, 'module' | 'entry'>

function noConstraints(reason: string): Contestant['lacks'] {
  return { host: reason, hostPattern: reason, version: reason }
}

const PATH_ONLY = noConstraints('It has no host or version constraints')
const FIND_ONLY = noConstraints('The benchmark gives a host or version only to `find`')
const EXACT_PATH = { ...PATH_ONLY, anyCase: 'It has no option to ignore case' }
const ROUTER_ONLY = { ...FIND_ONLY, anyCase: 'The benchmark sets only `find` to ignore case' }
const GENERATED: Traits = { generatesCode: true }
const FOR_HONO: Traits = { firstAddedWins: true, lacks: EXACT_PATH }

function from(file: string, entry: string, traits: Traits = {}): Source {
  return { module: new URL(`./${file}.js`, import.meta.url).href, entry, ...traits }
}

function ours(id: string, name: string, source: Source): Contestant {
  return { id, name, side: 'ours', job: 'match', ...source }
}

function peer(id: string, name: string, source: Source): Contestant {
  return { id, name, side: 'peer', job: 'match', ...source }
}

function calling(contestant: Contestant): Contestant {
  return {
    ...contestant,
    job: 'call',
    lacks: ROUTER_ONLY,
  }
}

/** Peers that give up speed of lookup for a quick start. By default only `start` and `import` run them. */
export const QUICK_STARTERS: readonly Contestant[] = [
  peer('rou3-plain', 'rou3', from('rou3', 'plain', { lacks: EXACT_PATH })),
  peer('hono-linear', 'Hono LinearRouter', from('hono-quick', 'linear', FOR_HONO)),
  peer('hono-pattern', 'Hono PatternRouter', from('hono-quick', 'pattern', FOR_HONO)),
  peer('hono-trie', 'Hono TrieRouter', from('hono-quick', 'trie', FOR_HONO)),
]

export const CONTESTANTS: readonly Contestant[] = [
  ours('trieway', 'Trieway `find`', from('trieway', 'find')),
  ours(
    'trieway-compiled',
    'Trieway `find`, compiled forced',
    from('trieway', 'findCompiled', GENERATED),
  ),
  ours('trieway-simd', 'Trieway `find`, SIMD forced', from('trieway', 'findSimd')),
  ours(
    'trieway-typescript',
    'Trieway `find`, TypeScript forced',
    from('trieway', 'findTypeScript'),
  ),
  ours(
    'trieway-no-eval',
    'Trieway `find`, TypeScript, no `eval`',
    from('trieway', 'findTypeScript', { forbidsEval: true }),
  ),
  ours(
    'trieway-frozen',
    'Trieway `FrozenRouter`',
    from('trieway-snapshot', 'frozen', {
      lacks: ROUTER_ONLY,
      opener: from('trieway-opener', 'fromFile'),
    }),
  ),
  {
    ...ours(
      'trieway-route',
      'Trieway `findRoute`',
      from('trieway', 'findRoute', { lacks: FIND_ONLY }),
    ),
    job: 'route',
  },
  peer(REFERENCE, 'find-my-way', from('find-my-way', 'plain', GENERATED)),
  peer('find-my-way-compiled', 'find-my-way, compiled', from('find-my-way', 'compiled', GENERATED)),
  peer(
    'memoirist',
    'memoirist',
    from('memoirist', 'memoirist', {
      lacks: { ...EXACT_PATH, regex: 'It has no regex constraints' },
    }),
  ),
  peer('rou3', 'rou3, compiled', from('rou3', 'rou3', { ...GENERATED, lacks: EXACT_PATH })),
  peer('hono', 'Hono RegExpRouter', from('hono', 'hono', FOR_HONO)),
  peer('hono-default', 'Hono default', from('hono-default', 'honoDefault', FOR_HONO)),
  ours('trieway-hono', 'Trieway for Hono', from('trieway-hono', 'triewayHono', FOR_HONO)),
  peer(
    'trouter',
    'trouter',
    from('trouter', 'trouter', { firstAddedWins: true, lacks: PATH_ONLY }),
  ),
  calling(ours('trieway-lookup', 'Trieway drop-in', from('trieway-find-my-way', 'lookup'))),
  calling(peer(CALL_REFERENCE, 'find-my-way `lookup`', from('find-my-way', 'lookup', GENERATED))),
  calling(
    peer(
      'find-my-way-lookup-compiled',
      'find-my-way `lookup`, compiled',
      from('find-my-way', 'compiledLookup', GENERATED),
    ),
  ),
  ...QUICK_STARTERS,
]
