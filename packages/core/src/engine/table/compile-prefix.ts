import type { Settings } from '../base/settings.ts'
import type { Prefix } from '../lookup/match-prefix.ts'
import { depthOf } from '../pattern/forms.ts'
import { namesOf } from '../pattern/parse.ts'
import { Tree } from '../tree/tree.ts'
import type { Plan } from './plan.ts'

export function compilePrefix({ forms, checks }: Plan, settings: Settings): Prefix {
  return forms.map((form) => {
    const tree = new Tree(settings)
    tree.reach(form, checks)
    const isEmpty = form.parameters.length === 0 && form.texts[0] === '/'
    const depth = isEmpty ? 0 : depthOf(form)
    return { tree, depth, names: [namesOf(form.parameters)] }
  })
}
