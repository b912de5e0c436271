// Stands in for the Node modules that dotenv requires for its `config`. Its `parse` uses none, and a browser has none.
module.exports = {}
