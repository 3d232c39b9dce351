# Reads its two secrets, and any other setting, from .env. docs/deployment.md says how to make that file.
name: spanwise

x-spanwise: &spanwise
  build: .
  env_file: .env
  environment:
    SPANWISE_SECRET_KEY: ${SPANWISE_SECRET_KEY:?set it in .env}
    DATABASE_URL: postgresql://spanwise:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/spanwise
    REDIS_URL: redis://redis:6379/0
    PORT: "8000"
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-long-running: &long-running
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    prepare:
      condition: service_completed_successfully
    redis:
      condition: service_healthy

services:
  prepare:
    <<: *spanwise
    command: [python, manage.py, prepare]
    depends_on:
      postgres:
        condition: service_healthy

  web:
    <<: [*spanwise, *long-running]
    command: [python, manage.py, web]
    ports:
      - "${SPANWISE_PUBLISH:-127.0.0.1:8000}:8000"
    healthcheck:
      test:
        - CMD-SHELL
        - python -c "import urllib.request as r; r.build_opener(r.ProxyHandler({})).open('http://127.0.0.1:$$PORT/ready/')"
      interval: 10s
      timeout: 5s
      start_period: 30s

  worker:
    <<: [*spanwise, *long-running]
    command: [python, manage.py, worker]
    healthcheck:
      test: [CMD-SHELL, 'test -n "$$(find "$$SPANWISE_DATA_DIR/worker-alive" -mmin -1)"']
      interval: 10s
      timeout: 5s
      start_period: 30s

  postgres:
    image: postgres:17
    user: postgres
    restart: unless-stopped
    environment:
      POSTGRES_USER: spanwise
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # By TCP, since the server that sets up a new volume listens on its socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=spanwise]
      interval: 5s
      timeout: 5s
      start_period: 60s

  redis:
    image: redis:7
    user: redis
    restart: unless-stopped
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      timeout: 5s

volumes:
  postgres:
  redis:
