// This is a separate module, so that the other locales load only if `data.locale` names one.
export { allFakers } from '@faker-js/faker'
