import { main } from 'clip-ts'
import { app } from './app.js'
import { realDisk } from './disk.js'

await main(app, { deps: { disk: realDisk } })
