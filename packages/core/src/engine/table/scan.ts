/** How the compiled walker finds the end of a value. It stops short at an escape or a wide character. */
import { Char } from '../base/chars.ts'

type Scan = (url: string, from: number, end: number) => number

type Scanners = [endOfValue: Scan, endOfRest: Scan]

const enum Use {
  STOPS,
  GOES_ON,
  STARTS,
}

let scanners: Scanners | undefined

export function plainScanners(): Scanners {
  if (scanners) return scanners
  // One load for each character, in place of five comparisons.
  const uses = new Uint8Array(0x10000).fill(Use.STARTS, 0, Char.ASCII_END)
  uses[Char.SLASH] = uses[Char.QUESTION] = uses[Char.HASH] = uses[Char.PERCENT] = Use.STOPS
  uses[Char.DOT] = Use.GOES_ON

  /** Gives -1 for a segment that is empty or starts with a dot. */
  const endOfValue: Scan = (url, from, end) => {
    if (from >= end || uses[url.charCodeAt(from)] !== Use.STARTS) return -1
    let to = from + 1
    while (to < end && uses[url.charCodeAt(to)] !== Use.STOPS) to++
    return to
  }
  /** The same for all the segments that are left, of which the last may be empty. */
  const endOfRest: Scan = (url, from, end) => {
    let to = from
    while (to < end) {
      to = endOfValue(url, to, end)
      if (to < 0 || to === end || url.charCodeAt(to) !== Char.SLASH) break
      to++
    }
    return to
  }
  scanners = [endOfValue, endOfRest]
  return scanners
}
