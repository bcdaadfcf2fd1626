import { mockStories } from '@specmock/msw/storybook'
import '../../app/src/styles.css'
import spec from '../../specs/bookshelf.yaml?spec'

export default { beforeEach: mockStories(spec, { stateful: true }) }
