# For both Compose and Kubernetes, which give the controller the same name.
global:
  scrape_interval: 5s

scrape_configs:
  - job_name: tramway
    authorization:
      credentials_file: /etc/tramway/token
    static_configs:
      - targets: ['tramway-controller:8805']
