format: 1
name: Prairie Cooperative
zone: America/Chicago
sources:
  rates-2020: {title: Rate book of 2020}
