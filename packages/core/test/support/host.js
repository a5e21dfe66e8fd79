// A process that answers the tables on its standard input, and reports what its host allows.
// It is plain JavaScript because the TypeScript loader needs what these hosts forbid.
import { text } from 'node:stream/consumers'
import { Router } from '@trieway/core'

function works(run) {
  try {
    run()
    return true
  } catch {
    return false
  }
}

const walkers = new Set()
const answers = JSON.parse(await text(process.stdin)).flatMap(({ options, routes, requests }) => {
  const router = new Router(options)
  for (const [i, [method, pattern]] of routes.entries()) router.add(method, pattern, i)
  for (let count = 0; count < 20_000; count++) router.findRoute('GET', '/')
  const answers = requests.map(
    (request) => router.find(...request) ?? router.explainMiss(...request),
  )
  walkers.add(router.walker)
  return answers
})

const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0)
const host = {
  eval: works(() => new Function('')),
  webAssembly: 'WebAssembly' in globalThis,
  compile: works(() => new WebAssembly.Module(EMPTY_MODULE)),
  forceSimd: works(() => new Router({ walker: 'simd' })),
  usedSimd: walkers.has('simd'),
  forceCompiled: works(() => new Router({ walker: 'compiled' })),
  usedCompiled: walkers.has('compiled'),
}
console.log(JSON.stringify({ host, answers }))
