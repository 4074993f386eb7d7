# Two servers and a worker on one host, behind nginx. See docs/running.md.
name: dim-review

x-dim: &dim
  build: ..
  image: dim-review
  init: true
  restart: unless-stopped
  environment:
    DIM_PUBLIC_URL: ${DIM_PUBLIC_URL:?}
    DIM_SECRET_KEY: ${DIM_SECRET_KEY:?}
    DIM_DATABASE_URL: postgresql://dim:${POSTGRES_PASSWORD:?}@postgres/dim
    DIM_REDIS_URL: redis://redis:6379/0
    # Without a bucket, the containers share their files through the volume.
    DIM_S3_URL: ${DIM_S3_URL:-}
    DIM_SMTP_URL: ${DIM_SMTP_URL:-}
    DIM_METRICS_TOKEN: ${DIM_METRICS_TOKEN:-}
    # Only the proxy publishes a port.
    DIM_TRUSTED_PROXIES: "*"
  volumes: [data:/data]
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }

services:
  web:
    <<: *dim
    command: [serve, --host, 0.0.0.0, --no-worker]
    deploy: { replicas: 2 }
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/readyz')"]
      start_period: 60s

  worker:
    <<: *dim
    command: [worker]

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: dim
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: [postgres:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, dim]
      interval: 5s

  redis:
    image: redis:7.0
    restart: unless-stopped
    command: [redis-server, --save, ""]

  proxy:
    image: nginx:stable
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    volumes:
      - ./nginx.conf:/etc/nginx/conf.d/default.conf:ro
      - ${DIM_CERTIFICATES:?}:/etc/dim-tls:ro
    depends_on:
      web: { condition: service_healthy, restart: true }

volumes:
  data:
  postgres:
