export type Child = Node | string | false | undefined
type Attributes = Record<string, string | number | boolean | undefined | ((event: Event) => void)>

/** Builds an element. Strings become text nodes, so no request or spec is ever parsed as HTML. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name.slice('on'.length), value)
    } else if (value !== undefined && value !== false) {
      element.setAttribute(name, value === true ? '' : String(value))
    }
  }
  fill(element, ...children)
  return element
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== undefined && child !== false))
}

/** A constructed sheet needs no exception from a page's Content-Security-Policy. */
export function addStyles(root: ShadowRoot, css: string): void {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(css)
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
}

/** A select whose first option is the default. Choosing any other highlights it. */
export function select(
  label: string,
  options: [value: string, text: string][],
  value: string,
  onChange: (value: string) => void,
): HTMLSelectElement {
  const element = h(
    'select',
    { 'aria-label': label },
    ...options.map(([each, text]) => h('option', { value: each, selected: each === value }, text)),
  )
  const showIfActive = (): boolean => element.classList.toggle('active', element.selectedIndex > 0)
  element.addEventListener('change', () => {
    showIfActive()
    onChange(element.value)
  })
  showIfActive()
  return element
}
