# Two servers and a worker on one Postgres, behind a proxy that gets its own certificate. See docs/servers.md.
name: allot

x-allot: &allot
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 65s
  env_file: .env
  environment:
    ALLOT_URL: ${ALLOT_URL:?Put the address in .env, as ALLOT_URL=https://allot.example.org}
    DATABASE_URL: postgresql://allot:${POSTGRES_PASSWORD}@postgres/allot
  depends_on:
    postgres:
      condition: service_healthy

services:
  web:
    <<: *allot
    command: [serve, --host, 0.0.0.0, --no-worker]
    deploy:
      replicas: 2
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/api/health').then(({ ok }) => process.exit(ok ? 0 : 1))"]
      interval: 10s
      start_period: 60s

  worker:
    <<: *allot
    command: [worker]
    volumes: ["backups:/data"]

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: allot
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put a password of letters and digits in .env, as POSTGRES_PASSWORD=...}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, allot]
      interval: 2s
      start_period: 60s

  proxy:
    image: caddy:2
    restart: unless-stopped
    command: [caddy, reverse-proxy, --from, "${ALLOT_URL}", --to, "web:3000"]
    ports: ["80:80", "443:443"]
    volumes: ["certificates:/data"]
    depends_on:
      web:
        condition: service_healthy

volumes:
  postgres:
  backups:
  certificates:
