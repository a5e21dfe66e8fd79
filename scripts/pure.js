// "sideEffects": false lets a user's bundler drop a whole file. Once modules share a file, it can drop
// only the declarations that it knows to be pure, so the build marks them. A top-level statement that
// declares nothing cannot be marked, and stays in every bundle that takes anything from its file.
import { RolldownMagicString } from 'rolldown'
import { parseAst } from 'rolldown/parseAst'

const PURE = '/* @__PURE__ */ '

/** The nodes that are evaluated along with this one: all but those inside functions and classes. */
function evaluated(node) {
  if (typeof node !== 'object' || node === null || /Function|Class/.test(node.type)) return []
  return [node, ...Object.values(node).flatMap(evaluated)]
}

/** A bundler assumes that these may call a getter, an iterator or `valueOf`. */
function mayRunCode({ type, left, right, expressions }) {
  if (type === 'BinaryExpression') return left.type !== 'Literal' || right.type !== 'Literal'
  if (type === 'TemplateLiteral') return expressions.length > 0
  return type === 'MemberExpression' || type === 'SpreadElement'
}

/** Marks top-level values, and classes with a static block. Only a call can bear the mark. */
export function markPure(source) {
  const code = new RolldownMagicString(source)
  function wrap({ start, end }, before = '', after = '') {
    code.appendLeft(start, `${before}${PURE}(() => (`).appendLeft(end, `))()${after}`)
  }
  for (const statement of parseAst(source).body) {
    const node = statement.declaration ?? statement
    if (node.body?.body?.some(({ type }) => type === 'StaticBlock'))
      wrap(node, `const ${node.id.name} = `, ';')
    for (const { init } of node.declarations ?? []) {
      const nodes = evaluated(init)
      const calls = nodes.filter(({ type }) => /^(Call|New)Expression/.test(type))
      const isCallee = (node) => calls.some(({ callee }) => callee === node)
      if (nodes.some((node) => mayRunCode(node) && !isCallee(node))) wrap(init)
      else for (const { start } of calls) code.appendLeft(start, PURE)
    }
  }
  return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }).toString() }
}
