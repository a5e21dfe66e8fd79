// Builds the entries for CommonJS frameworks as one file each, for loaders such as Jest's that cannot
// require an ES module.
import { copyFileSync } from 'node:fs'
import { buildSync } from 'esbuild'

const folder = 'dist/frameworks'

buildSync({
  entryPoints: ['find-my-way/index.cjs', 'express/index.js', 'koa/index.js'].map(
    (file) => `${folder}/${file}`,
  ),
  outdir: folder,
  outExtension: { '.js': '.bundle.cjs' },
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  external: ['fast-deep-equal', 'fast-querystring', 'safe-regex2'],
})

// These import nothing of ours, so they serve `require` as they are.
for (const name of ['express', 'koa'])
  copyFileSync(`${folder}/${name}/index.d.ts`, `${folder}/${name}/index.d.cts`)
