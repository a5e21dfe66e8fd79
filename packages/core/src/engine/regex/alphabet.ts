/** Sorts all of Unicode into columns: characters that no atom of a regex tells apart share one. */
import { Char } from '../base/chars.ts'

export interface Column {
  /** Stands for the whole column. */
  sample: string
  atoms: Set<RegExp>
}

export interface Alphabet {
  columns: Column[]
  /** The column of each ASCII character. */
  ascii: number[]
  /** Beyond ASCII: pairs of a range's first code point and its column, in order. */
  ranges: number[]
}

const enum Unicode {
  END = 0x110000,
  /** High and low surrogates each fill a block of this size, so they never meet and pair up. */
  BLOCK = 0x400,
}

export function alphabetOf(atoms: RegExp[], spend: (work: number) => void): Alphabet {
  const columns: Column[] = []
  const known = new Map<string, number>()

  function columnOf(point: number): number {
    spend(atoms.length)
    const sample = String.fromCodePoint(point)
    const fits = atoms.map((atom) => Number(atom.test(sample)))
    const signature = fits.join('')
    let column = known.get(signature)
    if (column === undefined) {
      column = columns.length
      known.set(signature, column)
      columns.push({ sample, atoms: new Set(atoms.filter((_, index) => fits[index])) })
    } else if (/\W/.test(columns[column].sample) && /\w/.test(sample)) {
      // Samples end up in error messages, where a letter reads better than a control character.
      columns[column].sample = sample
    }
    return column
  }

  const ascii = Array.from({ length: Char.ASCII_END }, (_, point) => columnOf(point))
  const ranges: number[] = []
  for (const point of edgesOf(atoms, spend)) {
    const column = columnOf(point)
    if (column !== ranges.at(-1)) ranges.push(point, column)
  }
  return { columns, ascii, ranges }
}

/** Every code point beyond ASCII at which some atom may answer otherwise than just before it. */
function edgesOf(atoms: RegExp[], spend: (work: number) => void): number[] {
  const edges = new Set([Char.ASCII_END])
  const mark = (run: string): void => {
    const first = run.codePointAt(0) as number
    edges.add(first).add(first + run.length / (first > 0xffff ? 2 : 1))
  }
  // Where `.`, `\s` and an ASCII letter under the flags `iu` change their answer.
  const usual = '\xa0\u017f\u1680\u2000\u200a\u2028\u2029\u202f\u205f\u212a\u3000\ufeff'
  for (const char of usual) mark(char)

  const scanners: RegExp[] = []
  for (const { source, flags, ignoreCase } of atoms) {
    const mayHaveOthers = /[\x80-\uffff]|\\(?:[pPu23]|x[^0-7])/.test(source)
    if (!mayHaveOthers) continue
    if (!ignoreCase && [...source].length === 1) mark(source)
    else scanners.push(new RegExp(`${source}+`, `${flags}g`))
  }
  // The runtime lists no members of `\p{L}`, so show it all of Unicode: 20 ms, and 3 an atom.
  spend(scanners.length * Unicode.BLOCK * 8)
  const points: number[] = []
  for (let start = 0; scanners.length > 0 && start < Unicode.END; start += Unicode.BLOCK) {
    for (let index = 0; index < Unicode.BLOCK; index++) points[index] = start + index
    const block = String.fromCodePoint(...points)
    for (const scanner of scanners) block.match(scanner)?.forEach(mark)
  }
  return [...edges]
    .filter((edge) => edge >= Char.ASCII_END && edge < Unicode.END && edge % 1 === 0)
    .sort((a, b) => a - b)
}
