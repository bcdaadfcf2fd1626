import nodeHttp from 'node:http'
import nodeHttps from 'node:https'
import { json } from 'node:stream/consumers'
import axios from 'axios'

const getWith = (client) => async (url) =>
  json(await new Promise((resolve, reject) => client.get(url, resolve).on('error', reject)))

/** Each gets a URL, and gives the parsed body. */
export const httpClients = {
  fetch: async (url) => (await fetch(url)).json(),
  axios: async (url) => (await axios.get(url, { proxy: false })).data,
  'node:http': getWith(nodeHttp),
  'node:https': getWith(nodeHttps),
}
