const FindMyWay = require('./lib/drop-in.cjs')

module.exports = FindMyWay
// Spelt out, so that Node finds them for an `import` by name.
module.exports.sanitizeUrlPath = FindMyWay.sanitizeUrlPath
module.exports.removeDuplicateSlashes = FindMyWay.removeDuplicateSlashes
module.exports.trimLastSlash = FindMyWay.trimLastSlash
