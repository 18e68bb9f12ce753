# Both stages are the same Debian release, so that the SQLite driver of one loads in the other.
FROM node:24-trixie AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts && npm rebuild sqlite3
COPY . .
RUN node scripts/ready.js && npm prune --omit=dev --ignore-scripts

FROM node:24-trixie-slim
COPY --from=build /app/package.json /app/LICENSE /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/migrations /app/migrations
COPY --from=build /app/dist /app/dist
RUN ln -s /app/dist/cli/main.js /usr/local/bin/queuebot \
  && install -d -o node -g node -m 700 /queuebot

# A port alone is the container's own loopback: the health check reaches it, and nothing else does.
ENV NODE_ENV=production QUEUEBOT_HOME=/queuebot QUEUEBOT_HTTP=8080
USER node
WORKDIR /queuebot
VOLUME /queuebot
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
  CMD node -e "fetch('http://127.0.0.1:${QUEUEBOT_HTTP##*:}/healthz').then(async (r) => { console.log(await r.text()); process.exit(r.ok ? 0 : 1); })"
ENTRYPOINT ["queuebot"]
CMD ["start"]
