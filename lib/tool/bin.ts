#!/usr/bin/env node
import { main } from 'clip-ts'
import { app } from './app.js'

await main(app)
// A module that was loaded to be looked at may have left a timer or a connection open.
process.exit()
