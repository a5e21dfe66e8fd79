import { createRequire } from 'node:module'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll } from '../../../../core/test/support/fuzz.ts'

const require = createRequire(import.meta.url)
const LIBRARIES = ['../../../../find-my-way', 'find-my-way'].map((name) =>
  require(`${name}/lib/url-sanitizer`),
)
const piece = fc.constantFrom(
  ...'/ a ? # ; % %2 %25 %2525 %2F %2f %3b %3F %40 %41 %20 %C3%A9 %C3 é 5'.split(' '),
)

test("a target and its values are decoded as find-my-way's own file does it", () => {
  forAll(fc.tuple(fc.array(piece), fc.boolean()), 5000, ([pieces, useSemicolonDelimiter]) => {
    const [ours, theirs] = LIBRARIES.map(({ safeDecodeURI, safeDecodeURIComponent }) => {
      try {
        const decoded = safeDecodeURI(`/${pieces.join('')}`, useSemicolonDelimiter)
        return [decoded, safeDecodeURIComponent(decoded.path)]
      } catch (error) {
        return error.name
      }
    })
    assert.equal(ours, theirs)
  })
})

test.run()
