// Builds the drop-in as one CommonJS file, for loaders such as Jest's that cannot require an ES module.
import { buildSync } from 'esbuild'

buildSync({
  entryPoints: ['dist/find-my-way.cjs'],
  outfile: 'dist/find-my-way.bundle.cjs',
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  external: ['fast-deep-equal', 'fast-querystring', 'safe-regex2'],
})
