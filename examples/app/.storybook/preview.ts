import { mockStories } from '@specmock/msw/storybook'
import '../src/styles.css'
import spec from '../bookshelf.yaml?spec'

export default {
  beforeEach: mockStories(spec, { stateful: true }),
  // On a Docs page, each story needs a frame of its own to have a mock of its own.
  parameters: { docs: { story: { inline: false, height: '420px' } } },
}
