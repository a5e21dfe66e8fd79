import FindMyWay = require('@trieway/adapters/find-my-way')

export = FindMyWay
