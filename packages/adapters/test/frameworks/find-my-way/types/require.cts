import FindMyWay = require('@trieway/adapters/find-my-way')

const handler: FindMyWay.Handler<FindMyWay.HTTPVersion.V1> = (_req, res) => res.end()
const router: FindMyWay.Instance<FindMyWay.HTTPVersion.V1> = FindMyWay()
router['m-search']('/', handler, { any: 'store' })
router.findRoute('GET', '/')?.params satisfies string[] | undefined
FindMyWay.sanitizeUrlPath('/a;b', true) satisfies string

// @ts-expect-error Not an option.
FindMyWay({ ignoreCase: true })
