# From the repository's root:
#   docker build -f examples/docker/Dockerfile -t specmock .
#   docker run --rm -p 3000:3000 -v "$PWD/specs:/app/specs:ro" specmock
FROM node:24-slim AS build
WORKDIR /src
COPY . .
RUN npm run tarballs

FROM node:24-slim
WORKDIR /app
COPY --from=build /src/tarballs ./tarballs
RUN npm init -y && npm install ./tarballs/*.tgz
USER node
EXPOSE 3000
ENTRYPOINT ["node_modules/.bin/specmock", "serve", "--host", "0.0.0.0"]
