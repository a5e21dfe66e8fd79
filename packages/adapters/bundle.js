// Builds the entries for CommonJS frameworks as one file each, for loaders such as Jest's that cannot
// require an ES module.
import { copyFileSync } from 'node:fs'
import { buildSync } from 'esbuild'

buildSync({
  entryPoints: ['dist/find-my-way.cjs', 'dist/express.js', 'dist/koa.js'],
  outdir: 'dist',
  outExtension: { '.js': '.bundle.cjs' },
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  external: ['fast-deep-equal', 'fast-querystring', 'safe-regex2'],
})

// These import nothing of ours, so they serve `require` as they are.
for (const name of ['express', 'koa']) copyFileSync(`dist/${name}.d.ts`, `dist/${name}.d.cts`)
