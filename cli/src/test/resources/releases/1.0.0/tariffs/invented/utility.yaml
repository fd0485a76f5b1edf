format: 1
name: Invented Light and Power
zone: America/Chicago
