# From the root of the repository: docker build -f deploy/Dockerfile -t tramway:0.1.0 .
ARG NODE_IMAGE=node:22-bookworm-slim

FROM ${NODE_IMAGE} AS build
WORKDIR /src
COPY package.json package-lock.json .npmrc ./
RUN npm ci --include=dev --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build

FROM ${NODE_IMAGE} AS dependencies
WORKDIR /src
COPY package.json package-lock.json .npmrc ./
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund

FROM ${NODE_IMAGE}
WORKDIR /app
COPY --from=dependencies /src/node_modules node_modules
COPY --from=build /src/package.json package.json
COPY --from=build /src/bin bin
COPY --from=build /src/dist dist
COPY --from=build /src/examples examples
COPY --from=build /src/libs/lang/runtime libs/lang/runtime
RUN ln -s /app/bin/tramway.js /usr/local/bin/tramway && install -d -o 1000 -g 1000 /data

# Inside a container, loopback would be out of everyone's reach.
ENV TRAMWAY_HOST=0.0.0.0 TRAMWAY_WORKER_HOST=0.0.0.0 TRAMWAY_WORKER_PORT=8806 TRAMWAY_DATA=/data
ENV NODE_ENV=production
# The image's `node` user, by number so that Kubernetes can see that it is not root.
USER 1000:1000
EXPOSE 8805 8806
ENTRYPOINT ["node", "/app/bin/tramway.js"]
CMD ["controller"]
