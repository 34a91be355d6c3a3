apiVersion: 1
providers:
  - name: swmi
    folder: swmi
    options: {path: /etc/swmi/dashboards}
