# Two servers and a worker on one host, behind nginx. See docs/running.md.
name: dim-review

x-dim: &dim
  image: dim-review
  init: true
  restart: unless-stopped
  environment:
    DIM_PUBLIC_URL: ${DIM_PUBLIC_URL:?}
    DIM_SECRET_KEY: ${DIM_SECRET_KEY:?}
    DIM_DATABASE_URL: postgresql://dim:${POSTGRES_PASSWORD:?}@postgres/dim
    DIM_REDIS_URL: redis://redis:6379/0
    DIM_LOG_FORMAT: ${DIM_LOG_FORMAT:-json}
    # Only the proxy publishes a port.
    DIM_TRUSTED_PROXIES: "*"
    # A name without a value is passed on from .env or the shell, and else stays unset.
    DIM_TIME_ZONE:
    DIM_METRICS_TOKEN:
    # Without a bucket, the containers share their files through the volume.
    DIM_S3_URL:
    DIM_CACHE_MB:
    AWS_ACCESS_KEY_ID:
    AWS_SECRET_ACCESS_KEY:
    AWS_SESSION_TOKEN:
    AWS_DEFAULT_REGION:
    AWS_REGION:
    AWS_ENDPOINT_URL:
    AWS_ENDPOINT_URL_S3:
    # Mail.
    DIM_SMTP_URL:
    DIM_MAIL_FROM:
    DIM_SMTP_OAUTH_TOKEN_URL:
    DIM_SMTP_OAUTH_CLIENT_ID:
    DIM_SMTP_OAUTH_CLIENT_SECRET:
    DIM_SMTP_OAUTH_SCOPE:
    # Single sign-on.
    DIM_OIDC_ISSUER:
    DIM_OIDC_CLIENT_ID:
    DIM_OIDC_CLIENT_SECRET:
    DIM_OIDC_NAME:
    # Limits and tuning.
    DIM_AUTO_ROLES_ELEMENTS:
    DIM_CONVERSION_MEMORY_MB:
    DIM_CONVERSION_SECONDS:
    DIM_DATABASE_CONNECTIONS:
    DIM_IMPORT_KEEP_DAYS:
    DIM_JOB_SILENCE_SECONDS:
    DIM_LEAD_GRACE_SECONDS:
    DIM_LONG_JOBS:
    DIM_MAX_DOCUMENT_MB:
    DIM_MAX_DRAWING_MB:
    DIM_MAX_IMPORT_MB:
    DIM_MAX_MODEL_MB:
    DIM_MAX_PHOTO_MB:
    DIM_MAX_SCAN_MB:
    DIM_MAX_SOCKETS:
    DIM_MAX_VIDEO_MB:
    DIM_MAX_WRITES:
    DIM_UPLOAD_QUOTA_MB:
  volumes: [data:/data]
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }

services:
  web:
    <<: *dim
    build: ..
    pull_policy: build
    command: [serve, --host, 0.0.0.0, --no-worker]
    deploy: { replicas: 2 }
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/readyz')"]
      start_period: 60s

  worker:
    <<: *dim
    # It runs the image that `web` builds.
    pull_policy: never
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
      # File by file, so that the host follows certbot's links, which lead out of their folder.
      - type: bind
        source: ${DIM_CERTIFICATES:?}/fullchain.pem
        target: /etc/dim-tls/fullchain.pem
        read_only: true
        bind: { create_host_path: false }
      - type: bind
        source: ${DIM_CERTIFICATES:?}/privkey.pem
        target: /etc/dim-tls/privkey.pem
        read_only: true
        bind: { create_host_path: false }
    depends_on:
      web: { condition: service_healthy, restart: true }

volumes:
  data:
  postgres:
