// An empty module, for the aliases in modules.mjs.
module.exports = {}
