// Measures the engine as a bundler would ship it: `node scripts/size.js`, after a build.
import { SourceMap } from 'node:module'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { root } from './workspace.js'

export const BUNDLES = {
  Router: "export { PatternError, Router } from '@trieway/core'",
  App: "export { App } from '@trieway/core/app'",
  FrozenRouter: "export * from '@trieway/core/frozen'",
}

/** Counts each character of a bundle for the source file that its map leads to. */
function bytesBySource(text, map) {
  const sourceMap = new SourceMap(JSON.parse(map))
  const bytes = {}
  for (const [row, line] of text.split('\n').entries()) {
    for (let column = 0; column < line.length; column++) {
      const source = sourceMap.findEntry(row, column).originalSource
      const file = /packages\/(.*\.ts)$/.exec(source)?.[1]
      if (file) bytes[file] = (bytes[file] ?? 0) + 1
    }
  }
  return bytes
}

/** The bundle of what a statement exports, the source files in it, and its minified bytes by folder. */
export function bundleOf(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    outfile: 'bundle.js',
    bundle: true,
    minify: true,
    format: 'esm',
    sourcemap: 'external',
    write: false,
  })
  const [map, text] = outputFiles.map((file) => file.text)
  const sources = bytesBySource(text, map)
  const folders = {}
  for (const [file, bytes] of Object.entries(sources)) {
    const folder = file.includes('.generated.')
      ? 'wasm'
      : (/src\/(?:engine\/|tools\/)?(\w+)\//.exec(file)?.[1] ?? '.')
    folders[folder] = (folders[folder] ?? 0) + bytes
  }
  return {
    text,
    files: Object.keys(sources),
    folders,
    minified: text.length,
    gzipped: gzipSync(text, { level: 9 }).length,
  }
}

if (process.argv[1] === import.meta.filename) {
  for (const [name, contents] of Object.entries(BUNDLES)) {
    const { folders, minified, gzipped } = bundleOf(contents)
    console.log(`${name}: ${minified} bytes minified, ${gzipped} gzipped`)
    console.table(folders)
  }
}
