# export TRAMWAY_TOKEN=… GRAFANA_PASSWORD=…; docker compose -f deploy/compose.yaml up --build
name: tramway

x-tramway: &tramway
  image: tramway:0.1.0
  read_only: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  restart: unless-stopped

services:
  tramway-controller:
    <<: *tramway
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    command: [controller]
    environment:
      TRAMWAY_TOKEN: ${TRAMWAY_TOKEN:?set it, for example to the output of openssl rand -hex 24}
    ports: ['127.0.0.1:8805:8805']
    volumes: ['data:/data']
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - "fetch('http://127.0.0.1:8805/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"
      interval: 5s

  worker:
    <<: *tramway
    # The image is the one that the controller's service builds.
    pull_policy: never
    command: [node-sim, --controller, 'http://tramway-controller:8805']
    environment:
      TRAMWAY_TOKEN: ${TRAMWAY_TOKEN}
      TRAMWAY_DRAIN_TIMEOUT: 50s
    stop_grace_period: 1m
    depends_on:
      tramway-controller:
        condition: service_healthy
    deploy:
      replicas: 3
      resources:
        limits:
          memory: 2G

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    volumes:
      - ./prometheus/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - metrics:/prometheus
    secrets:
      - source: token
        target: /etc/tramway/token

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set it to a password for the user admin}
    ports: ['127.0.0.1:3000:3000']
    volumes:
      - ./grafana/provisioning:/etc/grafana/provisioning:ro
      - ./grafana/dashboards:/etc/grafana/dashboards:ro
    depends_on: [prometheus]

secrets:
  token:
    environment: TRAMWAY_TOKEN

volumes:
  data:
  metrics:
