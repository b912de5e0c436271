// Each CommonJS file that an ES module imports costs a millisecond, so an entry point with every format imports only this.
export { loadDotenv } from './dotenv-loader.js'
export { loadJson } from './json-loader.js'
export { loadToml } from './toml-loader.js'
export { loadYaml } from './yaml-loader.js'
