/** Reads the built declaration files. TypeScript 7 has no API, and they are regular enough without one. */
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { mirroredPackages } from '../../scripts/workspace.js'

const REEXPORT = /^(export|import) (?:type )?(?:\{([^}]*)\}|\*) from '(\.[^']*)\.ts'/gm
const DECLARATION =
  /(\*\/\n)?^export (?:declare )?(?:abstract )?(function|class|const|interface|type) (\w+).*\n((?: .*\n)*)/gm
const MEMBER =
  /(\*\/\n)?^ {4}(?:(?:readonly|get|set|abstract|static) )*(?!constructor|protected)(\w+)[?(<:]/gm

function exportsOf(file: string) {
  const text = readFileSync(file, 'utf8')
  const found = new Map()
  const passedOn = /^export type \{([^}]*)\};/m.exec(text)?.[1].match(/\w+/g) ?? []
  for (const [, verb, list, from] of text.matchAll(REEXPORT)) {
    const names = list
      ?.match(/\w+(?= *(,|$))/g)
      .filter((name) => verb === 'export' || passedOn.includes(name))
    if (names?.length === 0) continue
    const inner = exportsOf(join(dirname(file), `${from}.d.ts`))
    for (const name of names ?? inner.keys()) found.set(name, inner.get(name))
  }
  for (const [, comment, kind, name, body] of text.matchAll(DECLARATION)) {
    const members = kind === 'class' || kind === 'interface' ? [...body.matchAll(MEMBER)] : []
    // One comment serves all overloads, and a getter and its setter.
    const isBare = (member) =>
      !members.some(([, itsComment, other]) => other === member && itsComment)
    const bare = [...new Set(members.map(([, , member]) => member))].filter(isBare)
    const undocumented = [...(comment ? [] : [name]), ...bare.map((member) => `${name}.${member}`)]
    if (!found.has(name)) found.set(name, { file, undocumented })
  }
  return found
}

/** By entry point: each exported name, with what lacks a doc comment. The drop-in's names are find-my-way's. */
export function publicNames() {
  return mirroredPackages().flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports)
      .filter(([subpath, { types }]) => types && subpath !== './find-my-way')
      .map(([subpath, { types }]) => [
        manifest.name + subpath.slice(1),
        exportsOf(join(folder, types)),
      ]),
  )
}
