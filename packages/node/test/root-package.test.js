import { expect, test } from 'vitest'
import { manifestOf, PACKAGES, publicPaths } from './support/manifests.js'

// An install from git gets the root package alone.
const root = manifestOf('.')

test('the root package offers what the three do', () => {
  const paths = PACKAGES.flatMap(({ name, manifest }) =>
    publicPaths(manifest).map((path) => `./${name}${path.slice(1)}`),
  )
  expect(publicPaths(root)).toEqual(paths)
})

test('the root package needs what the three do', () => {
  const needs = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
  expect(root.dependencies).toEqual(Object.fromEntries(needs))
})

test('the root package has the version of the three', () => {
  for (const { manifest } of PACKAGES) expect(manifest.version).toBe(root.version)
})
