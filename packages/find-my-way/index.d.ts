import FindMyWay = require('./lib/drop-in.cjs')

export = FindMyWay
