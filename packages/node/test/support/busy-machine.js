// A set-up file for this repository's own test run, which shares its cores with a browser and
// builds. The examples keep the default time-outs that a user has, and need none of this.
import { createMockApi } from '@specmock/core'
import { loadSpecs } from '@specmock/node'
import { configure } from '@testing-library/dom'
import { PATIENCE } from '../../../../test/waiting.js'

configure({ asyncUtilTimeout: PATIENCE })

// The first request loads faker and the validator, which can take longer than api.waitFor waits.
const specs = await loadSpecs(`${import.meta.dirname}/../../../../examples/app/bookshelf.yaml`)
await createMockApi(specs, { log: 'silent' }).fetch('/api/books?limit=1')
