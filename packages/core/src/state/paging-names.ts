import { squash } from '../json/names.ts'

// What APIs call their paging parameters, without case or punctuation.
export const LIMIT = /^(limit|perpage|pagesize|pagelimit|size|count|top|take|first|maxresults|max)$/
export const OFFSET = /^(offset|pageoffset|skip|start|startat|startindex)$/
export const PAGE = /^(page|pagenumber|pagenum|pageno|pageindex|currentpage|number)$/
export const CURSOR = /^(cursor|after|startingafter|pagetoken|nexttoken|pageafter|pagecursor)$/

export const isPagingName = (name: string): boolean =>
  [LIMIT, OFFSET, PAGE, CURSOR].some((pattern) => pattern.test(squash(name)))
