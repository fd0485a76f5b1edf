#!/bin/sh
# How this folder's records, cases and imported tariff were written, from the project's root: pin.sh REBILL_JAR
# They are never written again. A later release copies this script and the inputs to a folder of its own.
set -u
jar=$1
here=cli/src/test/resources/releases/1.0.0
in=$here/inputs
own="--archive $here/tariffs"
rebill() { java -jar "$jar" "$@"; }
record() { name=$1; shift; rebill "$@" --format json --output "$here/records/$name.json"; }
snapshot() { name=$1; shift; rebill "$@" --save-case "$here/cases/$name.yaml" >/dev/null; }
mkdir -p $here/records $here/reads

rebill import urdb $in/urdb.json --id invented/general --zone America/Chicago --into $here/tariffs

record bill bill salt-river/b-2 --from 1978-06-01 --to 1978-06-30 --kwh 1200
record bill-explained bill salt-river/llp-1 --from 1978-06-01 --to 1978-06-30 --kwh 6000 --kw 100 \
  --set power_factor=0.70 --explain
record bill-imported bill invented/general $own --from 2024-02-01 --to 2024-02-29 --reads $in/hourly.csv
record replay-rate-change replay $in/farm.csv --factors $in/fuel.csv --allow-inferred
record replay-annual-minimum replay $in/hall.csv
record replay-own-tariffs replay $in/prairie.csv $own
record replay-refused replay $in/refused.csv
record audit audit $in/billed.csv --allow-inferred
record compare compare $in/plant.csv --tariff salt-river/llp-1 --tariff salt-river/llp-2 \
  --tariff salt-river/llp-1@1978-01-01 --allow-inferred
record history history salt-river/llp-1
record show show salt-river/llp-1
record show-own-tariff show prairie/home $own
record list list $own
rebill reads $in/hourly.csv --format json --output $here/reads/hourly.json

# Without the estimated June read: this release saves its note but not the fact, so that case would fail at once.
snapshot rate-change replay $in/farm.csv --factors $in/fuel.csv --allow-inferred --to 1978-05-31
snapshot annual-minimum replay $in/hall.csv
snapshot interval-reads replay $in/hourly.csv --tariff prairie/mill $own
snapshot imported bill invented/general $own --from 2024-02-01 --to 2024-02-29 --reads $in/hourly.csv
rebill replay $in/prairie.csv $own --save-case $here/cases >/dev/null

# --save-case saves no run with a refusal, so a saved case is given a bad input and accepted.
snapshot refusal bill salt-river/b-2 --from 1978-06-01 --to 1978-06-30 --kwh 1200
sed -i '/inputs/s/1200/-5/' $here/cases/refusal.yaml
rebill test $here/cases/refusal.yaml --accept
