export const generateStaticParams = () => [{ id: '1' }]

/** `next build` renders this for the first task, so the mock has to run during the build too. */
export default async function Page({ params }) {
  const { id } = await params
  const response = await fetch(`${process.env.NEXT_PUBLIC_API_URL}/tasks/${id}`)
  return <h1>{(await response.json()).title}</h1>
}
