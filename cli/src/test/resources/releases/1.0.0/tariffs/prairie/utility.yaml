format: 1
name: Prairie Cooperative
zone: America/Chicago
sources:
  rate-book: {title: An invented rate book}
