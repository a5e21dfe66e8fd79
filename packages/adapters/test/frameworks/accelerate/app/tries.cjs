/** Counts the layers that Express tries from now on. */
module.exports = function countTries(layer) {
  const prototype = Object.getPrototypeOf(layer)
  const { match } = prototype
  const count = { tries: 0 }
  prototype.match = function (path) {
    count.tries++
    return match.call(this, path)
  }
  return count
}
