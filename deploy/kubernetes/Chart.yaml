apiVersion: v2
name: swmi
description: The control plane of a TETRA network
type: application
version: 0.1.0
appVersion: 0.1.0
# For the sleep in the preStop hook.
kubeVersion: ">=1.30.0-0"
