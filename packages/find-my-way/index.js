module.exports = require('@trieway/adapters/find-my-way')
